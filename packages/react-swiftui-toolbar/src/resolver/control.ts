import type { Zone } from "./types.js";

/**
 * - `control`: may overflow into the More menu, as may a `divider`.
 * - `fold`: the menu button of a labelled group, which shows only in place of its members.
 * - `view`: cannot be a menu row, so it stays.
 * - `spacer`: takes no space in the fit, and ends a capsule.
 */
export type ControlKind = "control" | "divider" | "fold" | "view" | "spacer";

/**
 * - `icon`: shares a capsule with neighbouring icons, and with its group.
 * - `text`: shares one only with its group.
 */
export type CapsuleKind = "icon" | "text" | "own" | "none";

/** One measured thing in a bar. */
export interface BarControl {
  kind: ControlKind;
  capsule: CapsuleKind;
  zone: Zone;
  width: number;
  /** @default 0 */
  priority?: number;
  /** It never overflows into the More menu. */
  stays?: boolean;
  /** It always lives in the More menu. */
  inMenu?: boolean;
  /** The same value for all controls of one group. */
  group?: unknown;
  /** The `fold` control that replaces it. */
  foldsInto?: BarControl;
}

export interface BarMetrics {
  /** Between capsules. */
  gap: number;
  /** Between the controls of one capsule. */
  innerGap: number;
  /** At each end of a capsule that holds several controls. */
  padding: number;
}
