import { drawPicture, encodeJpeg } from "./canvas.js";

const MAX_MEGABYTES = 50;

export interface Picture {
  jpeg: ArrayBuffer;
  width: number;
  height: number;
}

/** Turns the user's file into an upright JPEG, or rejects with a message to show them. */
export async function importPicture(file: File): Promise<Picture> {
  if (file.size > MAX_MEGABYTES * 1_000_000) {
    throw new Error(`“${file.name}” is over ${MAX_MEGABYTES} MB. Choose a smaller picture.`);
  }
  const url = URL.createObjectURL(file);
  try {
    const { canvas } = await drawPicture(url);
    const jpeg = await (await encodeJpeg(canvas)).arrayBuffer();
    return { jpeg, width: canvas.width, height: canvas.height };
  } catch (cause) {
    const message = `“${file.name}” is not a picture that this browser can open. Try a JPEG or a PNG.`;
    throw new Error(message, { cause });
  } finally {
    URL.revokeObjectURL(url);
  }
}
