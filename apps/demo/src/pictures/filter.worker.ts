import { applyFilter } from "./applyFilter.js";
import type { Filter } from "./filters.js";

self.onmessage = ({ data }: MessageEvent<{ image: ImageData; filter: Filter }>) => {
  applyFilter(data.image, data.filter);
  self.postMessage(data.image, { transfer: [data.image.data.buffer] });
};
