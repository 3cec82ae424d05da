import { cleanUpAll, listen } from "../foundation/dom/elements.js";
import { activeElementNear } from "../foundation/dom/focus.js";
import { lazyModule, whenLoaded } from "../foundation/dom/lazy.js";
import { notePageChange } from "../foundation/layer/page-changes.js";
import { scrollportOf } from "../bars/screen/scrollport.js";
import type { ScreenElements, ScreenStore } from "../bars/store/store.js";
import { visibleProxyFor } from "../bars/store/visible-proxy.js";
import { createBackNavigation, type Route } from "./history/back.js";
import { createKey, currentBrowserEntry } from "./history/browser-entries.js";
import { loadPages, savePages } from "./history/page-storage.js";
import { visit, type Entry, type Page, type PageList } from "./history/pages.js";
import { identifyControl, type ControlId } from "./position/control-id.js";
import { restoreFocus, restoreScroll } from "./position/restore.js";
import { scrollTo, scrollTopOf } from "./position/scroll.js";
import type { PageMotion, Transition } from "./transitions/page-motion.js";

export const pageMotionCode = /* @__PURE__ */ lazyModule(
  () => import("./transitions/page-motion.js"),
);

/** Turns the commits of a router, whose pages all render in one screen, into pushes and pops. */
export interface PageController {
  /** Call it while the DOM still shows the last route. */
  beforeCommit: (next: Route) => void;
  afterCommit: (next: Route) => void;
  goBack: () => void;
  /** Whether the rendered page is the one at the browser's address, and is not on its way back. */
  isSettled: () => boolean;
  /** These two return their clean-ups. */
  connect: () => () => void;
  animate: (root: HTMLElement) => () => void;
}

interface Rendered extends PageList {
  route: Route;
  key: string;
  url: string;
}

/** What a page was like just before a commit. */
interface Departure {
  scrollTop: number;
  focused: HTMLElement | null;
  link?: ControlId;
}

const entryOf = (route: Route): Entry => route.history ?? currentBrowserEntry();

/** `#/…` is a hash router's address, which may end with a fragment of its own. */
const fragmentOf = (url: string): string | undefined => /#([^/#][^#]*)$/.exec(url)?.[1];

export function createPageController(store: ScreenStore): PageController {
  let rendered: Rendered | undefined;
  let departure: Departure | undefined;
  let motion: PageMotion | undefined;
  let stopRestoring: (() => void) | undefined;
  const back = createBackNavigation(() => motion?.stopWaiting());

  function beforeCommit({ pathname, history }: Route): void {
    const { elements, lastUsed } = store;
    if (!rendered || !elements) return;
    const isLeaving = pathname !== rendered.route.pathname;
    // Without `history`, the entry is known only afterwards: Next writes it during the commit.
    if (!isLeaving && history?.key === rendered.key) return;
    const { screen } = elements;
    departure = { scrollTop: scrollTopOf(elements), focused: activeElementNear(screen) };
    if (!isLeaving) return;
    departure.link = lastUsed && identifyControl(screen, visibleProxyFor(lastUsed));
    motion?.capture();
    // Now, so that the new page's effects and the router can still scroll it, as to a fragment.
    scrollTo(elements, 0);
  }

  function afterCommit(route: Route): void {
    const { elements } = store;
    if (!elements) return;
    const [from, left] = [rendered, departure];
    const { index, key } = entryOf(route);
    const url = location.href;
    departure = undefined;
    const isSameEntry = from?.key === key && from.route.pathname === route.pathname;
    if (isSameEntry && (route.history || from.url === url)) {
      from.route = route;
      if (back.hasOnlyCaughtUp()) goOnBack(from);
      return;
    }

    const list = visit(from ?? { pages: loadPages() }, route.pathname, { index, key });
    rendered = { ...list, route, key, url };
    // TanStack Router knows a scroller by this, and would give it the last page's position.
    elements.scroller.dataset.scrollRestorationId = createKey();
    if (!from) {
      const { scrollTop } = list.page;
      if (scrollTop && !scrollTopOf(elements)) stopRestoring = restoreScroll(elements, scrollTop);
    } else if (from.page === list.page) {
      keepScroll(elements, from.url, left);
    } else {
      changePage(elements, from, rendered, left);
    }
    const isSamePage = from?.page === list.page;
    if (isSamePage && index < from.index && back.pending() === "traverse")
      return goOnBack(rendered);
    back.reset(!!from && index > from.index);
    if (isSamePage && !back.pending()) motion?.stopWaiting();
  }

  /** The router does not count the entries of sheets, so Back may stop short. */
  function goOnBack({ route, page }: Rendered): void {
    back.reset();
    back.request(route, page);
  }

  /** Routers scroll to the top on a change of query. A new fragment is theirs to scroll to. */
  function keepScroll(elements: ScreenElements, lastUrl: string, left?: Departure): void {
    const fragment = fragmentOf(location.href);
    const isNewFragment = fragment && fragment !== fragmentOf(lastUrl);
    if (!left || isNewFragment) return;
    if (scrollportOf(elements.scroller) !== elements.scroller) {
      // A router's effect that scrolls the window may come after this one.
      stopRestoring?.();
      stopRestoring = restoreScroll(elements, left.scrollTop);
    } else if (scrollTopOf(elements) !== left.scrollTop) {
      scrollTo(elements, left.scrollTop);
    }
  }

  function changePage(
    elements: ScreenElements,
    from: Rendered,
    to: Rendered,
    left?: Departure,
  ): void {
    notePageChange();
    const isToParent = to.index === from.index && back.leadsUp(from.page, to.route.pathname);
    const isPop = to.index < from.index || isToParent;
    const isReplace = to.index === from.index && !isPop;
    const isToRoot = to.route.parent === null;
    // The parent takes over the start of the history, so that its own Back goes on upwards.
    if (isToParent) to.page.index = Math.min(to.page.index, from.page.index);
    from.page.scrollTop = left?.scrollTop ?? 0;
    from.page.link = isPop ? undefined : left?.link;

    const isNew = !from.pages.includes(to.page);
    if (isNew && isToRoot) {
      const lastVisit = from.pages.findLast(({ pathname }) => pathname === to.page.pathname);
      to.page.scrollTop = lastVisit?.scrollTop ?? 0;
    } else if (isNew && isReplace) {
      to.page.scrollTop = from.page.scrollTop;
    }

    const { scrollTop, link } = to.page;
    stopRestoring?.();
    store.lastUsed = undefined;
    stopRestoring = cleanUpAll(
      scrollTop || !isNew ? restoreScroll(elements, scrollTop) : undefined,
      // A replace is no reason to take the focus from a control that is still there.
      restoreFocus(
        store,
        elements,
        isReplace ? null : (left?.focused ?? null),
        isPop ? link : undefined,
      ),
    );

    const slides = (isPop ? from : to).route.parent !== null && !back.wasAnimated();
    const transition: Transition = isReplace
      ? "replace"
      : !slides
        ? "none"
        : isPop
          ? "pop"
          : "push";
    motion?.play(transition, from.page);
  }

  /** The pages that Back would show, the nearest last, and then the current one. */
  function stackOfPages(): Page[] {
    if (!rendered) return [];
    const { pages, page } = rendered;
    return [...pages.filter(({ index }) => index < page.index), page];
  }

  function save(): void {
    if (rendered) savePages(rendered.pages);
  }

  function saveWithScroll(): void {
    if (rendered && store.elements) rendered.page.scrollTop = scrollTopOf(store.elements);
    save();
  }

  return {
    beforeCommit,
    afterCommit,
    goBack: () => rendered && back.request(rendered.route, rendered.page),
    isSettled: () =>
      !!rendered && !back.pending() && new URL(rendered.url).pathname === location.pathname,
    connect: () =>
      cleanUpAll(
        back.connect(),
        listen(window, { pagehide: saveWithScroll }),
        // A phone may discard a hidden tab with no other event.
        listen(document, { visibilitychange: () => document.hidden && saveWithScroll() }),
        () => {
          // The router has gone on to a page outside the stack, from which Back may return.
          if (rendered?.url !== location.href) saveWithScroll();
        },
      ),
    animate: (root) =>
      cleanUpAll(
        // Strict mode cleans up a stack that stays.
        () => root.isConnected || stopRestoring?.(),
        !root.animate
          ? undefined
          : whenLoaded(pageMotionCode, ({ createPageMotion }) => {
              motion = createPageMotion(root, store, {
                pages: stackOfPages,
                hasBack: () => rendered?.route.parent != null,
                isWaiting: () => !!back.pending(),
              });
              return cleanUpAll(motion.dispose, () => (motion = undefined));
            }),
      ),
  };
}
