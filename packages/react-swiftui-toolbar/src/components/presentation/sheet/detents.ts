import { warnOnce } from "../../../foundation/settings/warn.js";
import type { Detent } from "../types.js";

/** From the bottom edge, a centred card, a card as tall as its content, or edge to edge. */
export type Form = "bottom" | "card" | "fitted" | "cover";

export interface AvailableHeight {
  /** The height of the layer. */
  full: number;
  /** What the status bar and the on-screen keyboard leave of it. */
  free: number;
  /** A page may take all of that, where any other card has a limit. */
  isPage?: boolean;
}

/** Where a sheet can rest. Its extent is the distance from the bottom of the stage to its top. */
export interface Stop {
  detent: Detent;
  extent: number;
}

/** Around a bottom sheet at a partial detent. */
export const INSET = 8;
/** Over a bottom sheet at `large`. */
export const TOP_GAP = 10;
const CARD_MARGIN = 24;
const TALLEST_CARD = 720;
/** Enough for the top bar, by which a sheet is dragged. */
const LEAST_HEIGHT = 76;

function isValid(detent: Detent): boolean {
  const { fraction, height } = Object(detent) as { fraction?: number; height?: number };
  if (fraction !== undefined) return fraction > 0 && fraction <= 1;
  return height === undefined ? detent === "medium" || detent === "large" : height > 0;
}

export function warnOfBadDetents(detents: readonly Detent[], chosen: Detent | undefined): void {
  const written = detents.map((detent) => JSON.stringify(detent));
  if (!detents.length) {
    warnOnce('<Sheet> has empty detents, so it rests at "large". List one, or leave the prop out.');
  }
  for (const detent of detents.filter((each) => !isValid(each))) {
    warnOnce(
      `<Sheet> has the detent ${JSON.stringify(detent)}, which is out of range, so it takes the ` +
        'nearest valid height. Use "medium", "large", a fraction over 0 and up to 1, or a height over 0.',
    );
  }
  if (chosen && detents.length && !written.includes(JSON.stringify(chosen))) {
    warnOnce(
      `<Sheet> is set to the detent ${JSON.stringify(chosen)}, which is not among its detents, ` +
        "so it rests at the nearest that is. Add it to detents.",
    );
  }
}

/** Whatever is not a number counts as `large`. */
function heightOf(detent: Detent, full: number): number {
  const { fraction = NaN, height = fraction * full } = Object(detent) as Record<string, number>;
  if (detent === "medium") return full / 2;
  return isNaN(height) ? Infinity : Math.max(height, LEAST_HEIGHT);
}

export function extentOf(
  detent: Detent,
  form: Form,
  { full, free, isPage }: AvailableHeight,
): number {
  const height = heightOf(detent, full);
  if (form === "bottom") return Math.min(height + INSET, free - TOP_GAP);
  const tallest = Math.min(free - 2 * CARD_MARGIN, isPage ? Infinity : TALLEST_CARD);
  if (form === "card") return (free + Math.min(height, tallest)) / 2;
  return free;
}

/** The stops of some detents, lowest first. Of two that come to the same height, the first stays. */
export function stopsOf(
  detents: readonly Detent[],
  form: Form,
  available: AvailableHeight,
): [Stop, ...Stop[]] {
  return (detents.length ? detents : (["large"] as const))
    .map((detent) => ({ detent, extent: extentOf(detent, form, available) }))
    .sort((one, other) => one.extent - other.extent)
    .filter(({ extent }, index, all) => extent !== all[index - 1]?.extent) as [Stop, ...Stop[]];
}

export function nearestStop(stops: readonly Stop[], extent: number): Stop {
  const distance = (stop: Stop): number => Math.abs(stop.extent - extent);
  return stops.reduce((best, stop) => (distance(stop) < distance(best) ? stop : best));
}
