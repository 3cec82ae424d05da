import type { ReactElement } from "react";

/** The few shapes that the library draws itself, so that bars need no icon table. */
export const BACK = "m15 5-7 7 7 7";
export const CHECKMARK = "m4.5 12.5 5 5.5 10-12";
export const CHEVRON_DOWN = "m6 9 6 6 6-6";
export const CHEVRON_FORWARD = "m9 6 6 6-6 6";
export const ELLIPSIS =
  "M5 11.2a.8.8 0 1 0 .01 0M12 11.2a.8.8 0 1 0 .01 0M19 11.2a.8.8 0 1 0 .01 0";
export const MAGNIFIER = "M10.5 3.5a7 7 0 1 0 .01 0M15.7 15.7l4.8 4.8";
export const SHARE = "M12 15V3M8 6.5 12 3l4 3.5M5 11v7a3 3 0 0 0 3 3h8a3 3 0 0 0 3-3v-7";
export const XMARK = "m6 6 12 12M18 6 6 18";

interface GlyphProps {
  /** A stroke on a 24 by 24 grid. */
  path: string;
  /** Whether it points along the text, and so turns round in a right-to-left one. */
  mirrors?: boolean;
}

export function Glyph({ path, mirrors }: GlyphProps): ReactElement {
  return (
    <svg className={mirrors ? "tb-glyph tb-mirrors" : "tb-glyph"} viewBox="0 0 24 24" aria-hidden>
      <path d={path} />
    </svg>
  );
}
