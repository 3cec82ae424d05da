import { drawPicture, encodeJpeg } from "./canvas.js";
import { formatOf, isText, isTruncated } from "./formats.js";

const MAX_MEGABYTES = 50;
const INCOMPLETE = "is incomplete: its end is missing. Copy or download it again.";

export interface Picture {
  jpeg: ArrayBuffer;
  width: number;
  height: number;
}

function whyUndecodable(bytes: Uint8Array): string {
  const format = formatOf(bytes);
  if (format?.isPartlySupported) {
    return `is in ${format.name} format, which this browser cannot open. Export it as a JPEG first.`;
  }
  if (isTruncated(bytes)) return INCOMPLETE;
  if (format) return `is a damaged ${format.name}, or one that this browser cannot open.`;
  if (isText(bytes)) return "holds text, not a picture. Choose a JPEG or a PNG.";
  return "is not a picture that this browser can open. Choose a JPEG or a PNG.";
}

/** Turns the user's file into an upright JPEG, or rejects with a message to show them. */
export async function importPicture(file: File): Promise<Picture> {
  function refuse(reason: string, cause?: unknown): never {
    throw new Error(`“${file.name}” ${reason}`, { cause });
  }

  if (file.size === 0) refuse("is empty. Copy or download it again.");
  if (file.size > MAX_MEGABYTES * 1_000_000) {
    refuse(`is over ${MAX_MEGABYTES} MB. Choose a smaller picture.`);
  }
  const buffer = await file
    .arrayBuffer()
    .catch((cause) => refuse("could not be read. It may have been moved or changed.", cause));
  const bytes = new Uint8Array(buffer);

  // A browser finds most formats by their bytes, but tells SVG from the rest by its type alone.
  const blob = new Blob([bytes], { type: formatOf(bytes)?.type ?? file.type });
  const { canvas } = await drawPicture(blob).catch((cause) => refuse(whyUndecodable(bytes), cause));
  if (isTruncated(bytes)) refuse(INCOMPLETE);

  const jpeg = await encodeJpeg(canvas)
    .then((encoded) => encoded.arrayBuffer())
    .catch((cause) =>
      refuse("could not be converted. Try again, or choose a smaller picture.", cause),
    );
  return { jpeg, width: canvas.width, height: canvas.height };
}
