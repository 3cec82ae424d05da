import * as endings from "./endings.js";

export interface Format {
  name: string;
  type: string;
  /** Matches the start of a file, read as one character a byte. */
  signature: RegExp;
  /** Only some browsers decode it, so a failure says nothing about the file. */
  isPartlySupported?: boolean;
  /** Whether the file goes on to the end that its format gives it. */
  hasEnding?: (bytes: Uint8Array) => boolean;
}

const HEADER_LENGTH = 1024;

/* eslint-disable no-control-regex -- The signatures are binary. */
const FORMATS: Format[] = [
  { name: "JPEG", type: "image/jpeg", signature: /^\xff\xd8\xff/, hasEnding: endings.jpeg },
  { name: "PNG", type: "image/png", signature: /^\x89PNG/, hasEnding: endings.png },
  { name: "GIF", type: "image/gif", signature: /^GIF8[79]a/, hasEnding: endings.gif },
  { name: "WebP", type: "image/webp", signature: /^RIFF.{4}WEBP/s, hasEnding: endings.webp },
  { name: "BMP", type: "image/bmp", signature: /^BM.{4}\0{4}/s, hasEnding: endings.bmp },
  { name: "AVIF", type: "image/avif", signature: /^.{4}ftypavi[fs]/s, hasEnding: endings.heif },
  {
    name: "HEIC",
    type: "image/heic",
    signature: /^.{4}ftyp(he[iv][cxms]|m[is]f1)/s,
    hasEnding: endings.heif,
    isPartlySupported: true,
  },
  { name: "TIFF", type: "image/tiff", signature: /^(II\*\0|MM\0\*)/, isPartlySupported: true },
  { name: "PDF", type: "application/pdf", signature: /^%PDF-/, isPartlySupported: true },
  {
    name: "SVG",
    type: "image/svg+xml",
    signature: /^(\xef\xbb\xbf)?\s*(<svg|<(\?xml|!--|!DOCTYPE svg).*<svg)/s,
  },
];

/** A UTF-16 byte-order mark, or no control character but those that lay text out. */
const TEXT = /^(\xff\xfe|\xfe\xff|[^\0-\x08\x0e-\x1f]+$)/;
/* eslint-enable no-control-regex */

const headerOf = (bytes: Uint8Array): string =>
  String.fromCharCode(...bytes.subarray(0, HEADER_LENGTH));

/** Goes by the bytes, since a file's name and type are often wrong. */
export function formatOf(bytes: Uint8Array): Format | undefined {
  const header = headerOf(bytes);
  return FORMATS.find(({ signature }) => signature.test(header));
}

export const isText = (bytes: Uint8Array): boolean => TEXT.test(headerOf(bytes));

/** A browser draws what it has of such a picture, leaves the rest blank, and reports nothing. */
export const isTruncated = (bytes: Uint8Array): boolean =>
  formatOf(bytes)?.hasEnding?.(bytes) === false;
