import { isRightToLeft, prefersReducedMotion } from "../../../foundation/dom/elements.js";
import { readSamples, sampleSpring, STEP_MS } from "../../../foundation/motion/sample-spring.js";
import type { ScreenElements, ScreenStore } from "../../../bars/store/store.js";
import { readLeaves } from "./bar-fades.js";

/** A screen's position: under the one in front, in front, and off the trailing edge. */
export const COVERED = -1;
export const FRONT = 0;
export const AWAY = 1;

/** A screen in motion. Only animations draw it, since a change of style would re-measure its bars. */
export interface Slide {
  /** Where it is going, or `undefined` while a finger holds it. */
  target?: number;
  position: () => number;
  isMoving: () => boolean;
  /** Orders the scrollers, all of which stay under all the bars. */
  setLayer: (layer: number) => void;
  /** Stands at a position, and reads nothing from the page. */
  hold: (position: number) => void;
  /** Springs from where it is, with the speed that it has unless `velocity` gives one. */
  moveTo: (target: number, velocity?: number) => void;
  dispose: () => void;
}

const PARALLAX = 0.3;
const DIMMING = 0.12;
/** Keyframes cost time before the first frame, and a fade needs only every third. */
const FADE_STRIDE = 3;
const BAR_LAYER = "999";
/** Positions from one end to the other, through which a finger scrubs. */
const WHOLE_WAY = [-1, -0.6, 0, 0.6, 1];

type Look = (position: number) => Keyframe;

function scrollerLook(scroller: HTMLElement): Look {
  if (prefersReducedMotion(scroller)) return (at) => ({ opacity: 1 - Math.max(0, at) });
  const width = isRightToLeft(scroller) ? -100 : 100;
  return (at) => ({ transform: `translateX(${at * width * (at < 0 ? PARALLAX : 1)}%)` });
}

export function createSlide(
  store: ScreenStore,
  elements: ScreenElements,
  start: number,
  onArrival: () => void,
): Slide {
  const { screen, scroller, head, foot } = elements;
  const looks = new Map<Element, Look>([[scroller, scrollerLook(scroller)]]);
  const dimmer = screen.ownerDocument.createElement("div");
  dimmer.style.cssText = "position:absolute;inset:0;background:#000;pointer-events:none";
  looks.set(dimmer, (at) => ({ opacity: Math.max(0, -at) * DIMMING }));

  let positions = [start];
  let held = start;
  let animations: Animation[] = [];
  let shown: Animation | undefined;

  /** Left until the first move, so that two screens are both read before either is written. */
  function show(): Animation {
    screen.append(dimmer);
    screen.style.isolation = "auto";
    head.style.zIndex = foot.style.zIndex = BAR_LAYER;
    scroller.style.boxShadow = "0 0 0 0.5px var(--_separator)";
    return screen.animate({ visibility: ["visible", "visible"] }, { fill: "both" });
  }

  function animate([element, look]: [Element, Look]): Animation {
    const isHeld = positions === WHOLE_WAY;
    const last = positions.length - 1;
    const stride = isHeld || element === scroller ? 1 : FADE_STRIDE;
    const keyframes = positions.flatMap((at, step) => {
      if (step % stride && step < last) return [];
      return { ...look(at), offset: isHeld ? (at + 1) / 2 : step / last };
    });
    const duration = isHeld ? AWAY - COVERED : last * STEP_MS;
    const animation = element.animate(keyframes, { duration, fill: "both" });
    if (isHeld) animation.pause();
    return animation;
  }

  /** A bar may gain a control on the way. */
  function addLeaves(): void {
    for (const [element, look] of readLeaves(elements, looks)) {
      const fade: Look = (at) => look(Math.abs(at));
      looks.set(element, fade);
      const [lead] = animations;
      if (!lead) continue;
      const animation = animate([element, fade]);
      animation.currentTime = lead.currentTime;
      animations.push(animation);
    }
  }

  function play(next: number[]): void {
    shown ??= show();
    for (const animation of animations) animation.cancel();
    positions = next;
    animations = [...looks].map(animate);
  }

  /** The position and the velocity now. */
  function read(): [number, number] {
    return slide.target === undefined ? [held, 0] : readSamples(positions, animations[0]);
  }

  addLeaves();
  const unsubscribe = store.laidOut.subscribe(addLeaves);

  const slide: Slide = {
    position: () => read()[0],
    isMoving: () => animations[0]?.playState !== "finished",
    setLayer(layer) {
      scroller.style.zIndex = dimmer.style.zIndex = String(layer);
    },
    hold(position) {
      if (positions !== WHOLE_WAY) play(WHOLE_WAY);
      slide.target = undefined;
      held = position;
      for (const animation of animations) animation.currentTime = position - COVERED;
    },
    moveTo(target, velocity) {
      if (target === slide.target) return;
      const [from, ownVelocity] = read();
      // A screen that swung past its place would show what is behind it.
      const [least, most] = from < target ? [COVERED, target] : [target, AWAY];
      const samples =
        from === target ? [from, target] : sampleSpring(from, target, velocity ?? ownVelocity);
      slide.target = target;
      play(samples.map((at) => Math.min(most, Math.max(least, at))));
      animations[0]?.addEventListener("finish", onArrival);
    },
    dispose() {
      unsubscribe();
      for (const animation of [shown, ...animations]) animation?.cancel();
      dimmer.remove();
      screen.style.isolation = scroller.style.boxShadow = "";
      for (const { style } of [head, foot, scroller]) style.zIndex = "";
    },
  };
  return slide;
}
