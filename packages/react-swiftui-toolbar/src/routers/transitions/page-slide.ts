import type { ScreenElements, ScreenStore } from "../../bars/store/store.js";
import { AWAY, createSlide, type Slide } from "../../components/navigation/transitions/slide.js";
import type { Snapshot } from "./snapshot.js";

/** A slide whose page may change from the live screen to a snapshot, or back, on the way. */
export interface PageSlide extends Slide {
  /** Takes its animations off the page, and remembers where it was. */
  pause: () => void;
  /** Goes on with whatever shows the page now. */
  resume: () => void;
}

export interface PageSlideOptions {
  store: ScreenStore;
  live: ScreenElements;
  /** Nothing while the page is the live one. */
  snapshot: () => Snapshot | undefined;
  /** Whether the router has yet to answer a request to go back. */
  isWaiting: () => boolean;
  start: number;
  onArrival: () => void;
  onDispose: () => void;
}

export function createPageSlide(options: PageSlideOptions): PageSlide {
  const { store, live, snapshot, isWaiting, onArrival } = options;
  let paused: { position: number; velocity: number; target?: number } = {
    position: options.start,
    velocity: 0,
  };
  let slide: Slide | undefined;
  let copy: ScreenElements | undefined;
  let layer = 0;

  function active(): Slide {
    if (slide) return slide;
    copy = snapshot()?.attach(live);
    return (slide = createSlide(store, copy ?? live, paused.position, onArrival));
  }

  function pause(): void {
    if (!slide) return;
    paused = { position: slide.position(), velocity: slide.velocity(), target: slide.target };
    slide.dispose();
    copy?.screen.remove();
    slide = undefined;
  }

  const target = (): number | undefined => (slide ?? paused).target;

  active();
  return {
    get target() {
      return target();
    },
    position: () => slide?.position() ?? paused.position,
    velocity: () => slide?.velocity() ?? paused.velocity,
    // A swiped page stays out until the router has left it or refused to.
    isMoving: () => !slide || slide.isMoving() || (target() === AWAY && isWaiting()),
    setLayer: (next) => active().setLayer((layer = next)),
    hold: (position) => active().hold(position),
    moveTo: (to, velocity) => active().moveTo(to, velocity),
    pause,
    resume() {
      if (slide) return;
      if (paused.target === undefined) active().hold(paused.position);
      else active().moveTo(paused.target, paused.velocity);
      active().setLayer(layer);
    },
    dispose() {
      pause();
      options.onDispose();
    },
  };
}
