import { isRightToLeft, prefersReducedMotion } from "../../../foundation/dom/elements.js";
import { afterPaint } from "../../../foundation/dom/lazy.js";
import { readSamples, sampleSpring, STEP_MS } from "../../../foundation/motion/sample-spring.js";
import type { ScreenElements, ScreenStore } from "../../../bars/store/store.js";
import { readFades } from "./bar-fades.js";

/** A screen's position: under the one in front, in front, and off the trailing edge. */
export const COVERED = -1;
export const FRONT = 0;
export const AWAY = 1;

/** A screen in motion. Only animations move it, since a change of style would re-measure its bars. */
export interface Slide {
  /** Where it is going, or `undefined` while a finger holds it. */
  target?: number;
  position: () => number;
  velocity: () => number;
  isMoving: () => boolean;
  /** Orders the scrollers, all of which stay under all the bars. */
  setLayer: (layer: number) => void;
  /** Pauses at a position, without reading from the DOM. */
  hold: (position: number) => void;
  /** Springs from its current position, at its current velocity unless `velocity` is given. */
  moveTo: (target: number, velocity?: number) => void;
  dispose: () => void;
}

export type SlideFactory = (
  store: ScreenStore,
  elements: ScreenElements,
  start: number,
  onArrival: () => void,
) => Slide;

const PARALLAX = 0.3;
const DIMMING = 0.12;
/** Keyframes take time to parse, and a fade needs only every third. */
const FADE_STRIDE = 3;
const BAR_LAYER = "999";
/** Positions from one end to the other, through which a finger scrubs. */
const FULL_RANGE = [-1, -0.6, 0, 0.6, 1];

type KeyframeAt = (position: number) => Keyframe;

function scrollerKeyframes(scroller: HTMLElement): KeyframeAt {
  if (prefersReducedMotion(scroller)) return (at) => ({ opacity: 1 - Math.max(0, at) });
  const width = isRightToLeft(scroller) ? -100 : 100;
  return (at) => ({ transform: `translateX(${at * width * (at < 0 ? PARALLAX : 1)}%)` });
}

/** Overrides a hidden screen's `visibility` until the returned animation is cancelled. */
export function keepVisible(screen: HTMLElement): Animation {
  return screen.animate({ visibility: ["visible", "visible"] }, { fill: "both" });
}

/** Gives an animation the clock of one that is already under way. */
function syncWith(lead: Animation, animation: Animation): void {
  if (lead.playState === "paused") animation.pause();
  if (lead.startTime === null) animation.currentTime = lead.currentTime;
  else animation.startTime = lead.startTime;
}

export function createSlide(
  store: ScreenStore,
  elements: ScreenElements,
  start: number,
  onArrival: () => void,
  scrollerAt = scrollerKeyframes(elements.scroller),
): Slide {
  const { screen, scroller, topBars, bottomBars } = elements;
  const tracks = new Map<Element, KeyframeAt>([[scroller, scrollerAt]]);
  const dimmer = screen.ownerDocument.createElement("div");
  dimmer.style.cssText = "position:absolute;inset:0;background:#000;pointer-events:none";

  let positions = [start];
  let held = start;
  let animations: Animation[] = [];
  let shown: Animation | undefined;
  let unsubscribe: (() => void) | undefined;

  function setBarOpacity(opacity: string): void {
    topBars.style.opacity = bottomBars.style.opacity = opacity;
  }

  /** Waits for the first move, so that two screens are both read before either is written. */
  function show(): Animation {
    screen.style.isolation = "auto";
    topBars.style.zIndex = bottomBars.style.zIndex = BAR_LAYER;
    scroller.style.boxShadow = "0 0 0 0.5px var(--_separator)";
    if (Math.abs(start) === AWAY) setBarOpacity("0");
    return keepVisible(screen);
  }

  function animate([element, keyframeAt]: [Element, KeyframeAt]): Animation {
    const isHeld = positions === FULL_RANGE;
    const last = positions.length - 1;
    const stride = isHeld || element === scroller ? 1 : FADE_STRIDE;
    const keyframes = positions.flatMap((at, step) => {
      if (step % stride && step < last) return [];
      return { ...keyframeAt(at), offset: isHeld ? (at + 1) / 2 : step / last };
    });
    const duration = isHeld ? AWAY - COVERED : last * STEP_MS;
    const animation = element.animate(keyframes, { duration, fill: "both" });
    if (isHeld) animation.pause();
    return animation;
  }

  /** Fades the parts of the bars that are not fading yet. A bar may gain a control on the way. */
  function addFades(): void {
    for (const [element, keyframeAt] of readFades(elements, tracks)) {
      const fade: KeyframeAt = (at) => keyframeAt(Math.abs(at));
      tracks.set(element, fade);
      const [lead] = animations;
      if (!lead) continue;
      const animation = animate([element, fade]);
      syncWith(lead, animation);
      animations.push(animation);
    }
  }

  function play(next: number[]): void {
    shown ??= show();
    if (next.some((at) => at < FRONT) && !tracks.has(dimmer)) {
      screen.append(dimmer);
      tracks.set(dimmer, (at) => ({ opacity: Math.max(0, -at) * DIMMING }));
    }
    for (const animation of animations) animation.cancel();
    positions = next;
    animations = [...tracks].map(animate);
  }

  /** The current position and velocity. */
  function read(): [number, number] {
    return slide.target === undefined ? [held, 0] : readSamples(positions, animations[0]);
  }

  // In the first frame the bars are fully shown or fully hidden, so it need not wait for an
  // animation of each of their parts.
  const cancelFades = afterPaint(() => {
    addFades();
    setBarOpacity("");
    unsubscribe = store.laidOut.subscribe(addFades);
  });

  // That does not hold for a slide that takes over from another half way.
  if (!Number.isInteger(start)) addFades();

  const slide: Slide = {
    position: () => read()[0],
    velocity: () => read()[1],
    isMoving: () => animations[0]?.playState !== "finished",
    setLayer(layer) {
      scroller.style.zIndex = dimmer.style.zIndex = String(layer);
    },
    hold(position) {
      if (positions !== FULL_RANGE) play(FULL_RANGE);
      slide.target = undefined;
      held = position;
      for (const animation of animations) animation.currentTime = position - COVERED;
    },
    moveTo(target, velocity) {
      if (target === slide.target) return;
      const [from, ownVelocity] = read();
      // A screen that overshot its target would show what is behind it.
      const [min, max] = from < target ? [COVERED, target] : [target, AWAY];
      const samples =
        from === target ? [from, target] : sampleSpring(from, target, velocity ?? ownVelocity);
      slide.target = target;
      play(samples.map((at) => Math.min(max, Math.max(min, at))));
      animations[0]?.addEventListener("finish", onArrival);
    },
    dispose() {
      cancelFades();
      unsubscribe?.();
      for (const animation of [shown, ...animations]) animation?.cancel();
      dimmer.remove();
      setBarOpacity("");
      screen.style.isolation = scroller.style.boxShadow = "";
      for (const { style } of [topBars, bottomBars, scroller]) style.zIndex = "";
    },
  };
  return slide;
}
