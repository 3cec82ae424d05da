import { clamp } from "../../../foundation/motion/clamp.js";
import type { Pose } from "../../../foundation/motion/spring.js";
import type { Parts } from "../modal/Panel.js";
import { INSET, TOP_GAP, type Form } from "./detents.js";
import { zoomFrame, type Zoom } from "../../../foundation/motion/zoom.js";

/** All that decides how a sheet looks at an extent. */
export interface Shape {
  form: Form;
  /** The height of the stage. */
  free: number;
  /** Above this extent the sheet changes its height. Below it, it keeps its size and leaves. */
  floor: number;
  zoom?: Zoom;
}

const RADIUS = { bottom: 38, card: 38, fitted: 22, cover: 0 };
/** The last stretch before `large`, over which a bottom sheet's inset closes. */
const FLUSH_DISTANCE = 120;

export function sheetStyles(
  { panel, glass, body, backdrop }: Parts,
  { form, free, floor, zoom }: Shape,
  extent: number,
  isFading: boolean,
): ReturnType<Pose> {
  const size = Math.max(extent, floor);
  const shown = clamp(extent / floor);
  const floating = form === "bottom" ? clamp((free - TOP_GAP - size) / FLUSH_DISTANCE) : 1;
  const inset = INSET * floating;
  const height = {
    bottom: `${size - inset}px`,
    card: `${2 * size - free}px`,
    fitted: "",
    cover: "",
  };

  const isMoved = shown < 1 && !isFading;
  const zoomed = isMoved && zoom ? zoomFrame(zoom, extent, floor) : undefined;
  const slide =
    form === "fitted" ? `scale(${0.92 + 0.08 * shown})` : `translateY(${floor - extent}px)`;
  const fades = isFading || (form === "fitted" && !zoom);
  const arrived = zoomed?.arrived ?? 1;
  const round = (radius: number): number =>
    radius + ((zoomed?.radius ?? 0) - radius) * (1 - arrived);
  const [top, bottom] = [round(RADIUS[form]), round(RADIUS[form] * floating)];
  const borderRadius = `${top}px ${top}px ${bottom}px ${bottom}px`;
  const cropped = (zoomed?.cropped ?? 0) * 100;

  return [
    [
      panel,
      {
        transform: isMoved ? (zoomed?.transform ?? slide) : "none",
        height: height[form],
        margin: form === "bottom" ? `auto ${inset}px ${inset}px` : "",
        borderRadius,
      },
    ],
    [glass, { height: `${100 - cropped}%`, opacity: fades ? shown : clamp(arrived * 12) }],
    [
      body,
      {
        opacity: fades ? shown : clamp(arrived * 2.5 - 0.25),
        clipPath: arrived < 1 ? `inset(0 0 ${cropped}% round ${borderRadius})` : "none",
      },
    ],
    [backdrop, { opacity: shown }],
  ];
}
