import { exportJpeg } from "../../pictures/exportJpeg.js";
import { readOriginal } from "../../storage/photoFiles.js";
import type { Photo } from "./usePhotos.js";

/** A JPEG file of the photo as it shows. */
export async function exportPhoto(
  photo: Pick<Photo, "id" | "name" | "filter" | "sample">,
): Promise<File> {
  return exportJpeg(photo.sample?.url ?? (await readOriginal(photo.id)), photo.name, photo.filter);
}
