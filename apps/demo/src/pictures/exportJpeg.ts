import { drawPicture, encodeJpeg, type PictureSource } from "./canvas.js";
import type { Filter } from "./filters.js";

/** Two million pixels would stall the dialog that is closing meanwhile, so a worker takes them. */
function filterInWorker(image: ImageData, filter: Filter): Promise<ImageData> {
  const worker = new Worker(new URL("./filter.worker.ts", import.meta.url), { type: "module" });
  return new Promise<ImageData>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<ImageData>) => resolve(data);
    worker.onerror = () => reject(new Error("The filter could not be applied."));
    worker.postMessage({ image, filter }, [image.data.buffer]);
  }).finally(() => worker.terminate());
}

/** A JPEG file of the picture, with the filter in its pixels. */
export async function exportJpeg(
  source: PictureSource,
  name: string,
  filter?: Filter,
): Promise<File> {
  const context = await drawPicture(source);
  const { canvas } = context;
  if (filter) {
    const image = context.getImageData(0, 0, canvas.width, canvas.height);
    context.putImageData(await filterInWorker(image, filter), 0, 0);
  }
  return new File([await encodeJpeg(canvas)], `${name}.jpg`, { type: "image/jpeg" });
}
