// The path of a panel, a sheet or a pushed screen, that grows out of a control.

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Zoom {
  /** The panel's size at rest. */
  width: number;
  height: number;
  /** The source's box, from the centre of the panel's top edge to the centre of its own. */
  source: Box;
  /** Above this extent the panel follows the finger. Below it, it flies to the source. */
  pivot: number;
}

export interface ZoomFrame {
  transform: string;
  /** From 0 at the source to 1 at the pivot. */
  arrived: number;
  /** The part of the panel's height that is cut off, since scaling it unevenly would stretch text. */
  cropped: number;
  /** The corner radius that makes a capsule of it. */
  radius: number;
}

/** How much a panel has shrunk when it has been dragged all the way down. */
const DRAG_SHRINK = 0.55;

const mix = (from: number, to: number, part: number): number => from + (to - from) * part;

/** Measures a panel at rest against its source. Without a box to zoom from there is no zoom. */
export function measureZoom(
  panel: HTMLElement,
  source: HTMLElement,
  pivot: number,
): Zoom | undefined {
  const from = source.getBoundingClientRect();
  const to = panel.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = panel;
  if (!from.width || !from.height || !width) return;
  // A portal container may itself be scaled.
  const scale = to.width / width;
  const box = {
    x: (from.x + from.width / 2 - to.x - to.width / 2) / scale,
    y: (from.y - to.y) / scale,
    width: from.width / scale,
    height: from.height / scale,
  };
  return { width, height, pivot, source: box };
}

export function zoomFrame(
  { width, height, source, pivot }: Zoom,
  extent: number,
  floor: number,
): ZoomFrame {
  const dragged = Math.max(0, floor - Math.max(extent, pivot));
  const shrink = (DRAG_SHRINK * dragged) / floor;
  const arrived = extent < pivot || extent <= 0 ? Math.max(0, extent / (pivot || 1)) : 1;
  const scale = mix(source.width / width, 1 - shrink, arrived);
  const x = mix(source.x, source.x * shrink, arrived);
  const y = mix(source.y, dragged, arrived);
  const showing = mix(source.height, height * (1 - shrink), arrived) / scale;
  return {
    // The panel scales about its centre.
    transform: `translate(${x}px, ${y - (height * (1 - scale)) / 2}px) scale(${scale})`,
    arrived,
    cropped: 1 - showing / height,
    radius: Math.min(source.width, source.height) / 2 / scale,
  };
}
