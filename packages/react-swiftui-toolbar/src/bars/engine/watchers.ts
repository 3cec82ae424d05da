import {
  appendElement,
  cleanUpAll,
  createResizeObserver,
  isElement,
  listen,
  watchDirection,
} from "../../foundation/dom/elements.js";
import {
  DATA_GLASS,
  DATA_LABEL_STYLE,
  DATA_SEPARATES,
  DATA_STRETCH,
  DATA_VARIANT,
} from "../../foundation/protocol.js";
import type { ScreenStore } from "../store/store.js";
import { isSameWidth } from "../bar/measure.js";
import { inheritedFrom, type Ancestors } from "../plan/ancestors.js";
import type { Unit } from "../plan/units.js";

export interface WatcherCallbacks {
  /** Something inside an item has changed, or items have been reordered. */
  onMutation: (records: MutationRecord[]) => void;
  /** The screen's size or direction has changed, which leaves the controls' widths as they were. */
  onResize: () => void;
  /** Widths have changed for a reason that no mutation shows: the text size, a font, a style. */
  onRestyle: () => void;
  /** An element has left the screen. */
  onRemoval: () => void;
}

export interface Watchers {
  /** The mutations that have not been delivered yet. */
  takeRecords: () => MutationRecord[];
  /** Passes over the layout's own mutations. */
  skipMutations: () => void;
  /** Follows every item for mutations, the widths of these units, and what ancestors pass on. */
  watch: (units: Unit[], ancestors: Ancestors) => void;
  dispose: () => void;
}

const ITEM_CHANGES: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: [
    ...["class", "style", "hidden", "disabled", "href", "src", "aria-disabled", "aria-label"],
    ...[DATA_GLASS, DATA_STRETCH, DATA_SEPARATES, DATA_LABEL_STYLE, DATA_VARIANT],
  ],
};

const ANCESTOR_CHANGES: MutationObserverInit = { attributeFilter: ["hidden", "style", "disabled"] };

const holdsMarker = (node: Node): boolean =>
  isElement(node) &&
  (node.matches(".tb-marker") || (!node.matches(".tb-host") && !!node.querySelector(".tb-marker")));

/** Everything that can make a layout stale without a React effect to say so. */
export function createWatchers(
  screen: HTMLElement,
  store: ScreenStore,
  callbacks: WatcherCallbacks,
): Watchers {
  const items = new MutationObserver(callbacks.onMutation);
  const watchedHosts = new WeakSet<Element>();

  // A keyed reorder of memoized items runs no effect; it shows only as markers that have moved.
  const order = new MutationObserver((records) => {
    const removed = records.flatMap(({ removedNodes }) => [...removedNodes]);
    if (removed.some((node) => node.isConnected && holdsMarker(node))) callbacks.onMutation([]);
    if (removed.length) callbacks.onRemoval();
  });
  order.observe(screen, { subtree: true, childList: true });

  let passedOn: Ancestors = new Map();
  const ancestors = new MutationObserver(() => {
    const hasChanged = [...passedOn].some(([element, before]) => {
      const { isHidden, isDisabled } = inheritedFrom(element, store.items, new Map());
      return isHidden !== before.isHidden || isDisabled !== before.isDisabled;
    });
    if (hasChanged) callbacks.onMutation([]);
  });

  const textSize = appendElement(screen, "tb-text-size");
  let knownTextSize: number | undefined;
  let sized = new Map<Element, number>();
  let frame = 0;

  const sizes = createResizeObserver(screen, (entries) => {
    const hasChanged = ({ target, borderBoxSize: [box] }: ResizeObserverEntry): boolean => {
      const width = box?.inlineSize ?? 0;
      const known = target === textSize ? knownTextSize : sized.get(target);
      if (target === textSize) knownTextSize = width;
      if (target.hasAttribute("hidden")) return false;
      return known !== undefined && !isSameWidth(known, width);
    };
    if (entries.filter(hasChanged).length) callbacks.onRestyle();
    else if (entries.some(({ target }) => target === screen)) callbacks.onResize();
  });
  sizes?.observe(screen);
  sizes?.observe(textSize);

  const { fonts } = screen.ownerDocument as Partial<Document>;
  const stopFonts = fonts && listen(fonts, { loadingdone: callbacks.onRestyle });

  return {
    takeRecords: () => items.takeRecords(),
    skipMutations() {
      items.takeRecords();
      order.takeRecords();
    },
    watch(units, known) {
      passedOn = known;
      ancestors.disconnect();
      for (const element of known.keys()) ancestors.observe(element, ANCESTOR_CHANGES);
      for (const host of store.items.keys()) {
        if (!watchedHosts.has(host)) items.observe(host, ITEM_CHANGES);
        watchedHosts.add(host);
      }
      if (!sizes) return;
      // A layout may run inside the observer's own callback, where a change to what it observes
      // would be a ResizeObserver loop error. So it pauses until the next frame.
      for (const element of sized.keys()) sizes.unobserve(element);
      sized = new Map(units.flatMap(({ node, width }) => (isElement(node) ? [[node, width]] : [])));
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => {
        for (const element of sized.keys()) sizes.observe(element, { box: "border-box" });
      });
    },
    dispose: cleanUpAll(watchDirection(screen, callbacks.onResize), stopFonts, () => {
      for (const observer of [items, order, ancestors, sizes]) observer?.disconnect();
      if (frame) cancelAnimationFrame(frame);
      textSize.remove();
    }),
  };
}
