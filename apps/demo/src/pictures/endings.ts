// For each format, whether a file reaches the end of its picture. Other data may follow that end,
// and an embedded thumbnail has an end of its own, so these follow the structure from the start.

const bigEndian = (bytes: Uint8Array, at: number, length: number): number =>
  bytes.subarray(at, at + length).reduce((value, byte) => value * 256 + byte, 0);

const littleEndian = (bytes: Uint8Array, at: number, length: number): number =>
  bytes.subarray(at, at + length).reduceRight((value, byte) => value * 256 + byte, 0);

const tag = (bytes: Uint8Array, at: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + 4));

export function jpeg(bytes: Uint8Array): boolean {
  const [PREFIX, END_OF_IMAGE] = [0xff, 0xd9];
  for (let at = 0; at >= 0; at = bytes.indexOf(PREFIX, at + 1)) {
    const marker = bytes[at + 1] ?? 0;
    if (marker === END_OF_IMAGE) return true;
    // The others are an escaped byte, padding, a restart or the start of the image.
    const hasLength = marker >= 0xc0 && marker !== PREFIX && (marker < 0xd0 || marker > 0xd8);
    if (hasLength) at += 1 + bigEndian(bytes, at + 2, 2);
  }
  return false;
}

export function png(bytes: Uint8Array): boolean {
  // After the signature, each chunk has a length, a tag, its data and a checksum.
  for (let at = 8; at + 12 <= bytes.length; at += 12 + bigEndian(bytes, at, 4)) {
    if (tag(bytes, at + 4) === "IEND") return true;
  }
  return false;
}

export function gif(bytes: Uint8Array): boolean {
  const [EXTENSION, IMAGE, TRAILER] = [0x21, 0x2c, 0x3b];
  const paletteLength = (flags = 0): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let at = 13 + paletteLength(bytes[10]);
  while (bytes[at] === EXTENSION || bytes[at] === IMAGE) {
    at += bytes[at] === IMAGE ? 11 + paletteLength(bytes[at + 9]) : 2;
    // Its data is in blocks that each begin with their length. An empty one is the last.
    while (bytes[at]) at += 1 + bytes[at]!;
    at += 1;
  }
  return bytes[at] === TRAILER;
}

export const webp = (bytes: Uint8Array): boolean => 8 + littleEndian(bytes, 4, 4) <= bytes.length;

export const bmp = (bytes: Uint8Array): boolean => littleEndian(bytes, 2, 4) <= bytes.length;

/** HEIC and AVIF: a row of boxes, of which `meta` describes the pixels and `mdat` holds them. */
export function heif(bytes: Uint8Array): boolean {
  const missing = new Set(["meta", "mdat"]);
  for (let at = 0; missing.size > 0;) {
    if (at + 8 > bytes.length) return false;
    const size = bigEndian(bytes, at, 4);
    // A size of 0 means the rest of the file, and 1 that a longer number follows the tag.
    if (size === 0) return true;
    missing.delete(tag(bytes, at + 4));
    at += Math.max(8, size === 1 ? bigEndian(bytes, at + 8, 8) : size);
    if (at > bytes.length) return false;
  }
  return true;
}
