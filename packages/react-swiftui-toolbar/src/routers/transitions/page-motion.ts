import type { ScreenElements, ScreenStore } from "../../bars/store/store.js";
import { createStackMotion } from "../../components/navigation/transitions/stack-motion.js";
import type { Page } from "../history/pages.js";
import { createPageSlide, type PageSlide } from "./page-slide.js";
import { blankSnapshot, finishAnimations, takeSnapshot, type Snapshot } from "./snapshot.js";

/** `none` ends any transition, while `replace` lets one go on with the new page. */
export type Transition = "push" | "pop" | "replace" | "none";

/** Plays a stack's transitions and swipes between the live screen and snapshots of other pages. */
export interface PageMotion {
  /** Copies the page that the router is about to remove. */
  capture: () => void;
  play: (transition: Transition, from: Page) => void;
  /** Lets a swiped page slide back. */
  stopWaiting: () => void;
  dispose: () => void;
}

interface PageSource {
  /** The current page, after those that Back would show. */
  pages: () => Page[];
  hasBack: () => boolean;
  isWaiting: () => boolean;
}

/** The stack's motion knows a screen by its store, so each page gets an alias of the one store. */
type View = ScreenStore & { snapshot?: Snapshot };

/** A swipe back to a page further down shows an empty screen until the page has rendered. */
const MAX_SNAPSHOTS = 5;
/** Navigations in quick succession would otherwise pile up copies in the document. */
const MAX_SLIDES = 4;

export function createPageMotion(
  root: HTMLElement,
  store: ScreenStore,
  source: PageSource,
): PageMotion {
  const live = (): ScreenElements => store.elements as ScreenElements;
  const createView = (): View => Object.create(store) as View;
  const slides = new Map<View, PageSlide>();
  let covered = new Map<Page, View>();
  let front = createView();
  let below = createView();
  let captured: Snapshot | undefined;
  let settle: (() => void) | undefined;
  let isDisposed = false;

  function snapshotOf(view: View): Snapshot | undefined {
    if (view === front) return;
    return view.snapshot?.fits(live()) ? view.snapshot : blankSnapshot(live());
  }

  const motion = createStackMotion(
    root,
    () => (source.hasBack() ? [below, front] : [front]),
    () => {},
    (view, _, start, onArrival) => {
      settle = onArrival;
      const slide = createPageSlide({
        store,
        live: live(),
        snapshot: () => snapshotOf(view),
        isWaiting: () => view === front && source.isWaiting(),
        start,
        onArrival,
        onDispose: () => slides.delete(view),
      });
      slides.set(view, slide);
      return slide;
    },
  );

  /** Gives each page its view, and returns the views as the stack's motion should see them before. */
  function shiftViews(transition: Transition, from: Page): View[] {
    const outgoing = front;
    if (transition !== "replace") {
      outgoing.snapshot = captured;
      covered.set(from, outgoing);
      // A swipe may have been showing a snapshot in the place of the page that has now come.
      front = transition === "pop" ? below : createView();
      slides.get(front)?.pause();
      front.snapshot = undefined;
    }
    captured = undefined;
    const kept = source.pages().slice(-MAX_SNAPSHOTS - 1, -1);
    const viewOf = (page: Page): View => {
      const view = covered.get(page);
      return view && view !== front ? view : createView();
    };
    covered = new Map(kept.map((page) => [page, viewOf(page)]));
    below = [...covered.values()].at(-1) ?? createView();
    return transition === "pop" ? [front, outgoing] : transition === "push" ? [outgoing] : [];
  }

  return {
    capture() {
      if (slides.size >= MAX_SLIDES) motion.play([]);
      slides.get(front)?.pause();
      captured = takeSnapshot(live());
    },
    play(transition, from) {
      const before = shiftViews(transition, from);
      const page = front;
      // The new page's bars are laid out in a second commit, which React runs straight after.
      queueMicrotask(() => {
        if (isDisposed || page !== front) return;
        const { topBars, bottomBars, scroller } = live();
        slides.get(front)?.pause();
        // The bars learn of a restored position now, and do not morph from the last page's.
        scroller.dispatchEvent(new Event("scroll"));
        finishAnimations(topBars);
        finishAnimations(bottomBars);
        slides.forEach((slide) => slide.resume());
        if (transition !== "replace" || !slides.size || !source.hasBack()) motion.play(before);
      });
    },
    stopWaiting() {
      if (slides.size) settle?.();
    },
    dispose() {
      isDisposed = true;
      motion.dispose();
    },
  };
}
