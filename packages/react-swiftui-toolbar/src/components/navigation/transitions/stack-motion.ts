import { listen, windowOf } from "../../../foundation/dom/elements.js";
import type { ScreenStore } from "../../../bars/store/store.js";
import { trackEdgeSwipe, type Swipe } from "./edge-swipe.js";
import { AWAY, COVERED, createSlide, FRONT, type Slide } from "./slide.js";

/** Draws the changes of a stack. It decides nothing: the screen in force is always React's. */
export interface StackMotion {
  /** Plays the change from these screens to the present ones, from wherever they have got to. */
  play: (before: ScreenStore[]) => void;
  dispose: () => void;
}

/** A swipe goes through if it would be past half way after coasting for this long. */
const COASTING_MS = 250;
/** How long after the browser's own animation a router may take to change the path. */
const ROUTER_MS = 500;

export function createStackMotion(
  root: HTMLElement,
  screens: () => ScreenStore[],
  onRest: () => void,
): StackMotion {
  const slides = new Map<ScreenStore, Slide>();
  let swipe: Swipe | undefined;
  let stopSwipes: (() => void) | undefined;
  let stillUntil = 0;

  function slideOf(store: ScreenStore | undefined, start: number): Slide | undefined {
    if (!store?.elements?.screen.isConnected) return;
    const slide = slides.get(store) ?? createSlide(store, store.elements, start, settle);
    slides.set(store, slide);
    return slide;
  }

  function orderLayers(): void {
    const ordered = [...slides.values()].sort((a, b) => a.position() - b.position());
    ordered.forEach((slide, layer) => slide.setLayer(layer));
  }

  function rest(): void {
    slides.forEach((slide) => slide.dispose());
    slides.clear();
    swipe = undefined;
    onRest();
  }

  /** Sends each moving screen of the stack to its place. One that has left goes on as it was. */
  function moveToPlaces(velocity?: number): void {
    const all = screens();
    slides.forEach((slide, store) => {
      if (all.includes(store)) slide.moveTo(store === all.at(-1) ? FRONT : COVERED, velocity);
      else slide.moveTo(slide.target ?? AWAY);
    });
  }

  function settle(): void {
    if ([...slides.values()].some((slide) => slide.isMoving())) return;
    const front = screens().at(-1);
    // A swiped screen that is still in force was refused by the path's owner.
    if (front && slides.get(front)?.target === AWAY) moveToPlaces();
    else rest();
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

  /** Listening for touches makes scrolling wait for scripts, so a lone screen goes without. */
  function watchSwipes(isWanted: boolean): void {
    if (isWanted) {
      stopSwipes ??= trackEdgeSwipe(root, () => screens().at(-1)?.elements?.screen, beginSwipe);
    } else {
      stopSwipes?.();
      stopSwipes = undefined;
    }
  }

  const stopListening = listen(windowOf(root), {
    popstate({ hasUAVisualTransition }) {
      if (!hasUAVisualTransition) return;
      // A router that listened first may have changed the path already.
      if (!slides.size) stillUntil = performance.now() + ROUTER_MS;
      rest();
    },
  });
  watchSwipes(screens().length > 1);

  return {
    play(before) {
      const front = screens().at(-1);
      const isStill = performance.now() < stillUntil;
      stillUntil = 0;
      swipe = undefined;
      watchSwipes(screens().length > 1);
      if (!front || !before.length || isStill) return rest();

      const isPop = before.includes(front);
      const former = slideOf(before.at(-1), FRONT);
      slideOf(front, isPop ? COVERED : AWAY);
      former?.moveTo(isPop ? AWAY : COVERED);
      moveToPlaces();
      orderLayers();
      if (!slides.size) rest();
    },
    dispose() {
      stopListening();
      watchSwipes(false);
      rest();
    },
  };
}
