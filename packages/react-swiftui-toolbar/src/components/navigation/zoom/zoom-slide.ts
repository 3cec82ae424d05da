import { isRightToLeft } from "../../../foundation/dom/elements.js";
import { measureZoom, zoomFrame, type Zoom } from "../../../foundation/motion/zoom.js";
import { isInDocument, visibleHeightOf } from "../../../bars/screen/scrollport.js";
import { AWAY, createSlide, type Slide, type SlideFactory } from "../transitions/slide.js";

export type Axis = "x" | "y";

/** The corner radius of a screen in flight, or in the hand. */
const RADIUS = 38;
/** A finger cannot take a screen all the way, or nothing would be left of its flight. */
const FURTHEST_HOLD = 0.9;
/** Of the drop that a drag gives a screen, the part that a sideways one takes back to stay centred. */
const SIDEWAYS_LIFT = 0.725;

interface Flight extends Zoom {
  /** How round the source is, from 0 for square corners to 1 for a capsule. */
  roundness: number;
  /** The part of the flight, next to the source, over which the screen fades. */
  fade: number;
}

/** The part of a screen that zooms: where the document scrolls, the part in the viewport. */
function frameOf(screen: HTMLElement): DOMRect {
  const box = screen.getBoundingClientRect();
  return isInDocument(screen) ? new DOMRect(box.x, 0, box.width, visibleHeightOf(screen)) : box;
}

function revealIn(screen: HTMLElement, source: HTMLElement): void {
  const frame = frameOf(screen);
  const { x, y, width, height } = source.getBoundingClientRect();
  const [centerX, centerY] = [x + width / 2, y + height / 2];
  if (
    centerX < frame.left ||
    centerX > frame.right ||
    centerY < frame.top ||
    centerY > frame.bottom
  )
    source.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
}

/** With no source, as after a deletion, the screen shrinks to its centre and fades. */
function measureFlight(screen: HTMLElement, source: HTMLElement | undefined): Flight {
  const [width, height] = [screen.offsetWidth, visibleHeightOf(screen)];
  if (source) revealIn(screen, source);
  const zoom = source && measureZoom(screen, source, height);
  if (!source || !zoom) {
    const middle = { x: 0, y: height / 4, width: width / 2, height: height / 2 };
    return { width, height, pivot: height, source: middle, roundness: 0.2, fade: 1 };
  }
  zoom.source.y -= frameOf(screen).y - screen.getBoundingClientRect().y;
  const radius = getComputedStyle(source).borderTopLeftRadius;
  const full = radius.endsWith("%") ? 100 : Math.min(zoom.source.width, zoom.source.height);
  return { ...zoom, height, roundness: Math.min(1, (2 * parseFloat(radius)) / full), fade: 0.2 };
}

/** A screen whose `AWAY` is the box of its source. It is cropped about its centre, where a photo is. */
export function createZoomSlide(
  findSource: () => HTMLElement | undefined,
  axis: Axis,
  ...[store, elements, start, onArrival]: Parameters<SlideFactory>
): Slide {
  const { screen, scroller } = elements;
  const flight = measureFlight(screen, findSource());
  const { width, height } = flight;
  const sideways = axis === "x" ? (isRightToLeft(screen) ? -width : width) / height : 0;
  const extentAt = (position: number): number => (1 - Math.max(0, position)) * height;
  let isHeld = false;
  // Where the frame begins in the scroller. The stylesheet makes it 0 once a pop has been committed.
  const top = isInDocument(screen) ? "var(--_scrolled)" : "0px";
  if (isInDocument(screen))
    scroller.style.setProperty("--_scrolled", `${-scroller.getBoundingClientRect().y}px`);

  function keyframeAt(position: number): Keyframe {
    // An extent of 0 is the source itself, to which a finger never takes it.
    const extent = Math.max(extentAt(position), isHeld ? 1 : 0);
    const { transform, arrived, cropped, radius } = zoomFrame(flight, extent, height);
    const dragged = (height - Math.max(extent, flight.pivot)) * arrived;
    const shift = sideways
      ? `translate(${dragged * sideways}px, ${-dragged * SIDEWAYS_LIFT}px) `
      : "";
    const ownRadius = isHeld ? RADIUS : RADIUS * Math.min(1, Math.max(0, position) * 20);
    const corners = radius * flight.roundness * (1 - arrived) + ownRadius * arrived;
    const crop = (cropped * height) / 2;
    return {
      transformOrigin: `50% calc(${top} + ${height / 2}px)`,
      transform: `${shift}${transform} translateY(${-crop}px)`,
      clipPath: `inset(calc(${top} + ${crop}px) 0 calc(100% - ${top} - ${height - crop}px) round ${corners}px)`,
      opacity: Math.min(1, arrived / flight.fade),
    };
  }

  const slide = createSlide(store, elements, start, onArrival, keyframeAt);
  const { hold, moveTo } = slide;
  /** A flight that is under way keeps its path. */
  const isInFlight = (): boolean => extentAt(slide.position()) < flight.pivot;

  slide.hold = (position) => {
    if (!isHeld && !isInFlight()) flight.pivot = 0;
    isHeld = true;
    hold(Math.min(position, FURTHEST_HOLD));
  };
  slide.moveTo = (target, velocity) => {
    if (target === AWAY && !isInFlight()) flight.pivot = extentAt(slide.position());
    isHeld = false;
    moveTo(target, velocity);
  };
  return slide;
}
