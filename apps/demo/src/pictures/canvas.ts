/** iOS refuses a canvas much larger than this, and a screen shows no more. */
const MAX_SIDE = 2560;
const JPEG_QUALITY = 0.9;

/** Draws a picture on white, upright as its EXIF says, and no larger than a canvas can be. */
export async function drawPicture(url: string): Promise<CanvasRenderingContext2D> {
  const image = new Image();
  image.src = url;
  await image.decode();

  const scale = Math.min(1, MAX_SIDE / Math.max(image.naturalWidth, image.naturalHeight));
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
