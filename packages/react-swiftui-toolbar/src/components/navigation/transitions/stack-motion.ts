import { listen, windowOf } from "../../../foundation/dom/elements.js";
import type { ScreenStore } from "../../../bars/store/store.js";
import { trackEdgeSwipe, type Swipe } from "./edge-swipe.js";
import { AWAY, COVERED, createSlide, FRONT, keepVisible, type Slide } from "./slide.js";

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

/** A swipe pops if it would be past half way after coasting for this long. */
const COASTING_MS = 250;
/** How long after the browser's own animation a router may take to change the path. */
const ROUTER_MS = 500;

export function createStackMotion(
  root: HTMLElement,
  screens: () => ScreenStore[],
  onRest: () => void,
  slideFor = createSlide,
): StackMotion {
  const slides = new Map<ScreenStore, Slide>();
  let swipe: Swipe | undefined;
  let stopSwipes: (() => void) | undefined;
  let skipUntil = 0;
  let outgoing: Animation | undefined;

  function slideOf(store: ScreenStore | undefined, start: number): Slide | undefined {
    if (!store?.elements?.screen.isConnected) return;
    const slide = slides.get(store) ?? slideFor(store, store.elements, start, settle);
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

  function beginSwipe(): Swipe | undefined {
    const front = screens().length > 1 ? slideOf(screens().at(-1), FRONT) : undefined;
    const below = front && slideOf(screens().at(-2), COVERED);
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
        const goesBack = !isCancelled && front.position() + velocity * COASTING_MS > AWAY / 2;
        front.moveTo(goesBack ? AWAY : FRONT, velocity);
        below.moveTo(goesBack ? FRONT : COVERED, velocity);
        return goesBack;
      },
    };
    orderLayers();
    return (swipe = own);
  }

  /** Listening for touches makes scrolling wait for scripts, so a stack of one screen does not. */
  function watchSwipes(isWanted: boolean): void {
    if (isWanted) {
      stopSwipes ??= trackEdgeSwipe(root, () => screens().at(-1)?.elements?.screen, beginSwipe);
    } else {
      stopSwipes?.();
      stopSwipes = undefined;
    }
  }

  function startSlides(before: ScreenStore[]): void {
    const front = screens().at(-1);
    const isSkipped = performance.now() < skipUntil;
    skipUntil = 0;
    swipe = undefined;
    watchSwipes(screens().length > 1);
    if (!front || !before.length || isSkipped) return finish();

    const isPop = before.includes(front);
    const former = slideOf(before.at(-1), FRONT);
    slideOf(front, isPop ? COVERED : AWAY);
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
      if (front?.elements && front !== next.at(-1)) outgoing = keepVisible(front.elements.screen);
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
