/** iOS refuses a canvas much larger than this, and a screen shows no more. */
const MAX_SIDE = 2560;
const JPEG_QUALITY = 0.9;

/** A picture's address, or its bytes. */
export type PictureSource = string | Blob;

async function decode(source: PictureSource): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = typeof source === "string" ? source : URL.createObjectURL(source);
  await image.decode().finally(() => source instanceof Blob && URL.revokeObjectURL(image.src));
  return image;
}

/** Draws a picture on white, upright as its EXIF says, and no larger than a canvas can be. */
export async function drawPicture(
  source: PictureSource,
  maxShortSide = MAX_SIDE,
): Promise<CanvasRenderingContext2D> {
  const image = await decode(source);
  const sides = [image.naturalWidth, image.naturalHeight];
  const scale = Math.min(1, MAX_SIDE / Math.max(...sides), maxShortSide / Math.min(...sides));
  const canvas = document.createElement("canvas");
  canvas.width = Math.ceil(image.naturalWidth * scale);
  canvas.height = Math.ceil(image.naturalHeight * scale);
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser has no memory left for a canvas.");
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = "high";
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return context;
}

export async function encodeJpeg(canvas: HTMLCanvasElement): Promise<Blob> {
  const blob = await new Promise<Blob | null>((resolve) => {
    canvas.toBlob(resolve, "image/jpeg", JPEG_QUALITY);
  });
  if (!blob) throw new Error("The browser could not make a JPEG.");
  return blob;
}
