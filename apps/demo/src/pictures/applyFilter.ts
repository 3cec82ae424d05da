import { imageDataRGB } from "stackblur-canvas";
import { BLUR_STRENGTH, type Filter } from "./filters.js";

type Weights = readonly [red: number, green: number, blue: number];
type Matrix = readonly [Weights, Weights, Weights];

// The matrices of CSS's sepia(1) and grayscale(1), so that the file matches the screen.
const SEPIA: Matrix = [
  [0.393, 0.769, 0.189],
  [0.349, 0.686, 0.168],
  [0.272, 0.534, 0.131],
];
const LUMINANCE: Weights = [0.2126, 0.7152, 0.0722];
const MONO: Matrix = [LUMINANCE, LUMINANCE, LUMINANCE];

function recolor(data: Uint8ClampedArray, matrix: Matrix): void {
  for (let pixel = 0; pixel < data.length; pixel += 4) {
    const red = data[pixel]!;
    const green = data[pixel + 1]!;
    const blue = data[pixel + 2]!;
    for (let channel = 0; channel < 3; channel++) {
      const weights = matrix[channel]!;
      data[pixel + channel] = weights[0] * red + weights[1] * green + weights[2] * blue;
    }
  }
}

function blur(image: ImageData): void {
  // A stack blur's triangular kernel has a standard deviation of about its radius over √6.
  const radius = Math.ceil(image.width * BLUR_STRENGTH * Math.sqrt(6));
  imageDataRGB(image, 0, 0, image.width, image.height, radius);
}

/** Filters the pixels in place. Safari's canvas has no `filter` to do it with. */
export function applyFilter(image: ImageData, filter: Filter): void {
  if (filter === "blur") blur(image);
  else recolor(image.data, filter === "sepia" ? SEPIA : MONO);
}
