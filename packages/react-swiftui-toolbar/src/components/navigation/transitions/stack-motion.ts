import { cleanUpAll, listen, windowOf } from "../../../foundation/dom/elements.js";
import type { ScreenStore } from "../../../bars/store/store.js";
import { trackCloseDrag } from "../zoom/close-drag.js";
import { zoomCode } from "../zoom/lazy.js";
import { trackEdgeSwipe, type Swipe } from "./edge-swipe.js";
import {
  AWAY,
  COVERED,
  createSlide,
  FRONT,
  keepVisible,
  type Slide,
  type SlideFactory,
} from "./slide.js";

/** Animates the changes of a stack. It decides nothing: React says which screen is active. */
export interface StackMotion {
  /**
   * Call it with the next screens before anything reads styles. It keeps the outgoing screen
   * visible, which would otherwise be restyled twice: hidden, and then shown for its slide.
   */
  prepare: (next: ScreenStore[]) => void;
  /** Plays the change from these screens to the current ones, from wherever they are. */
  play: (before: ScreenStore[]) => void;
  dispose: () => void;
}

/** A swipe pops if it would be past its axis's threshold after coasting for this long. */
const COASTING_MS = 250;
const POP_THRESHOLDS = { x: 0.5, y: 0.15 };
/** How long after the browser's own animation a router may take to change the path. */
const ROUTER_MS = 500;

export function createStackMotion(
  root: HTMLElement,
  screens: () => ScreenStore[],
  onRest: () => void,
  slideFor: SlideFactory = createSlide,
): StackMotion {
  const slides = new Map<ScreenStore, Slide>();
  let swipe: Swipe | undefined;
  let stopSwipes: (() => void) | undefined;
  let skipUntil = 0;
  let outgoing: Animation | undefined;

  function slideOf(
    store: ScreenStore | undefined,
    start: number,
    create = slideFor,
  ): Slide | undefined {
    if (!store?.elements?.screen.isConnected) return;
    const slide = slides.get(store) ?? create(store, store.elements, start, settle);
    slides.set(store, slide);
    return slide;
  }

  function orderLayers(): void {
    const ordered = [...slides.values()].sort((a, b) => a.position() - b.position());
    ordered.forEach((slide, layer) => slide.setLayer(layer));
  }

  function finish(): void {
    slides.forEach((slide) => slide.dispose());
    slides.clear();
    swipe = undefined;
    onRest();
  }

  /** Sends each moving screen of the stack to its target. A popped one keeps its own. */
  function moveToTargets(velocity?: number): void {
    const all = screens();
    slides.forEach((slide, store) => {
      if (all.includes(store)) slide.moveTo(store === all.at(-1) ? FRONT : COVERED, velocity);
      else slide.moveTo(slide.target ?? AWAY);
    });
  }

  function settle(): void {
    if ([...slides.values()].some((slide) => slide.isMoving())) return;
    const front = screens().at(-1);
    // A swiped screen that is still active was refused by the path's owner.
    if (front && slides.get(front)?.target === AWAY) moveToTargets();
    else finish();
  }

  function beginSwipe(axis: "x" | "y"): Swipe | undefined {
    const [lower, upper] = screens().slice(-2);
    const zoom = zoomCode.current?.zoomBetween(lower, upper, axis);
    const front = slideOf(upper, FRONT, zoom?.above);
    const below = front && slideOf(lower, COVERED, zoom?.below);
    if (!front || !below) return;
    const start = front.position();
    const own: Swipe = {
      move(distance) {
        if (swipe !== own) return;
        const position = Math.min(AWAY, Math.max(Math.min(start, FRONT), start + distance));
        front.hold(position);
        below.hold(Math.max(COVERED, position + COVERED));
      },
      end(velocity, isCancelled) {
        if (swipe !== own) return false;
        const goesBack =
          !isCancelled && front.position() + velocity * COASTING_MS > POP_THRESHOLDS[axis];
        front.moveTo(goesBack ? AWAY : FRONT, velocity);
        below.moveTo(goesBack ? FRONT : COVERED, velocity);
        return goesBack;
      },
    };
    orderLayers();
    return (swipe = own);
  }

  const frontScreen = (): HTMLElement | undefined => screens().at(-1)?.elements?.screen;
  const zoomedScreen = (): HTMLElement | undefined =>
    zoomCode.current?.zoomBetween(screens().at(-2), screens().at(-1)) && frontScreen();

  /** Listening for touches makes scrolling wait for scripts, so a stack of one screen does not. */
  function watchSwipes(isWanted: boolean): void {
    if (isWanted) {
      stopSwipes ??= cleanUpAll(
        trackEdgeSwipe(root, frontScreen, () => beginSwipe("x")),
        trackCloseDrag(root, zoomedScreen, () => beginSwipe("y")),
      );
    } else {
      stopSwipes?.();
      stopSwipes = undefined;
    }
  }

  function startSlides(before: ScreenStore[]): void {
    const front = screens().at(-1);
    const isSkipped =
      performance.now() < skipUntil || zoomCode.current?.isPaging(before, screens());
    skipUntil = 0;
    swipe = undefined;
    watchSwipes(screens().length > 1);
    if (!front || !before.length || isSkipped) return finish();

    const isPop = before.includes(front);
    const [lower, upper] = isPop ? [front, before.at(-1)] : [before.at(-1), front];
    const zoom = zoomCode.current?.zoomBetween(lower, upper);
    const former = slideOf(before.at(-1), FRONT, isPop ? zoom?.above : zoom?.below);
    slideOf(front, isPop ? COVERED : AWAY, isPop ? zoom?.below : zoom?.above);
    former?.moveTo(isPop ? AWAY : COVERED);
    moveToTargets();
    orderLayers();
    if (!slides.size) finish();
  }

  const stopListening = listen(windowOf(root), {
    popstate({ hasUAVisualTransition }) {
      if (!hasUAVisualTransition) return;
      // A router that listened first may have changed the path already.
      if (!slides.size) skipUntil = performance.now() + ROUTER_MS;
      finish();
    },
  });
  watchSwipes(screens().length > 1);

  return {
    prepare(next) {
      const front = screens().at(-1);
      outgoing?.cancel();
      if (!front?.elements || front === next.at(-1)) return;
      outgoing = keepVisible(front.elements.screen);
      if (!next.includes(front)) zoomCode.current?.aimFocus(next.at(-1), front);
    },
    play(before) {
      startSlides(before);
      outgoing?.cancel();
    },
    dispose() {
      outgoing?.cancel();
      stopListening();
      watchSwipes(false);
      finish();
    },
  };
}
