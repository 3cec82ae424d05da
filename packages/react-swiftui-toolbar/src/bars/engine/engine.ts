import { cleanUpAll } from "../../foundation/dom/elements.js";
import { afterPaint, whenLoaded } from "../../foundation/dom/lazy.js";
import { DATA_DECLARES, DATA_FROM_SERVER } from "../../foundation/protocol.js";
import type { BarLabels } from "../../foundation/settings/labels/bars.js";
import type { ScreenElements, ScreenStore } from "../store/store.js";
import type { Item } from "../store/types.js";
import type { OverflowMode } from "../../resolver/types.js";
import { stageBars } from "../bar/bar-set.js";
import type { Bar } from "../bar/bar.js";
import { returnToMarker } from "../bar/hosts.js";
import { tieToForm } from "./forms.js";
import { interactionCode } from "./lazy.js";
import { BARS } from "../bar/bar-table.js";
import { inheritedFrom, type Ancestors, type Inherited } from "../plan/ancestors.js";
import { planScreen, type Plan, type PlanOptions } from "../plan/plan.js";
import { watchScrollEdges } from "./scroll-edges.js";
import { createTitleView } from "../title/title.js";
import type { TraitsCache, Unit } from "../plan/units.js";
import { warnOfMisuse } from "./warnings.js";
import { createWatchers } from "./watchers.js";

export interface LayoutOptions extends PlanOptions {
  overflow?: OverflowMode;
  labels: BarLabels;
}

export interface LayoutEngine {
  /** Lays the screen out after its declarations or its options have changed. */
  update: (options: LayoutOptions) => void;
  dispose: () => void;
}

/**
 * Owns the elements of one screen's bars. React renders the items, and this moves them in, measures
 * them and shows what fits, so neither a resize nor a change to one item renders anything.
 */
export function createLayoutEngine(
  store: ScreenStore,
  elements: ScreenElements,
  initial: LayoutOptions,
): LayoutEngine {
  const { screen } = elements;
  const bars = new Map<string, Bar>();
  const title = createTitleView(elements, store.titleId);
  let options = initial;
  let cache: TraitsCache = new WeakMap();
  let isTyping = false;
  let hasPainted = false;
  let isLayingOut = false;
  let isDisposed = false;

  const labels = (): BarLabels => options.labels;
  const stopScrollEdges = watchScrollEdges(elements, title, () => show(false));
  const watchers = createWatchers(screen, store, {
    onMutation(records) {
      const isHarmless = (record: MutationRecord): boolean =>
        [...bars.values()].some((bar) => interactionCode.current?.leavesBarAsIs(record, bar));
      if (records.length && records.every(isHarmless)) return void watchers.takeRecords();
      records.forEach(forget);
      layOut(hasPainted);
    },
    onResize() {
      if (!decideAll()) layOut(false);
      else if (show(false)) store.laidOut.emit();
    },
    onRestyle() {
      forgetAll();
      layOut(false);
    },
    onRemoval: endServerStyles,
  });
  // Where nothing can be animated, as in jsdom, nothing is painted either.
  const cancelPaint = afterPaint(() => (hasPainted = "animate" in screen));

  function setTyping(next: boolean): void {
    isTyping = next;
    layOut(false);
  }

  function forgetAll(): void {
    cache = new WeakMap();
    title.forget();
  }

  function forget({ target }: MutationRecord): void {
    title.forget(target);
    for (let node: Node | null = target; node; node = node.parentNode) cache.delete(node);
  }

  const decideAll = (): boolean => [...bars.values()].every((bar) => bar.decide());

  /** Shows what the bars have decided, and returns whether that is a change. */
  function show(animates: boolean): boolean {
    const all = [...bars.values()];
    const hasChanged = all.filter((bar) => bar.apply(animates)).length > 0;
    for (const write of all.flatMap((bar) => bar.locate(animates))) write();
    watchers.skipMutations();
    return hasChanged;
  }

  /** Stages a plan and measures it. Returns the units whose widths are to be watched. */
  function measure(next: Plan): Unit[] {
    const { platform, overflow } = options;
    const { zone, mode } = next.title;
    const isLarge = mode === "large";
    title.prepare(next, !isLarge || platform !== "iphone");
    stageBars(next, store.items, { elements, bars, title, labels, overflow });
    return [...bars.values()].flatMap((bar) => {
      const { hasTitle } = BARS[bar.plan.name];
      const width = hasTitle ? title.measure(bar.row) : 0;
      // With nothing to keep centred, the whole bar is free for items.
      const isKept = hasTitle && (width > 0 || next.hasPrincipal);
      return bar.measure({
        platform,
        overflow,
        title: isKept ? { width, zone, isLarge } : undefined,
      });
    });
  }

  function layOut(animates: boolean): void {
    if (isDisposed) return;
    // Moving the focus during a layout may ask for another, which has to wait its turn.
    if (isLayingOut) return queueMicrotask(() => layOut(false));
    isLayingOut = true;
    try {
      rebuild(animates);
    } finally {
      isLayingOut = false;
    }
    store.laidOut.emit();
  }

  function rebuild(animates: boolean): void {
    watchers.takeRecords().forEach(forget);
    const ancestors: Ancestors = new Map();
    const inherited = ({ marker }: Item): Inherited =>
      inheritedFrom(marker.parentElement, store.items, ancestors);
    const declared = [...store.items.values()].filter((item) => !inherited(item).isHidden);
    for (const item of declared) tieToForm(item, inherited(item));
    const plan = planScreen(declared, options, isTyping, cache);

    let sized: Unit[];
    do sized = measure(plan);
    while (!decideAll());
    title.place();
    // What the server has rendered is in sight already, even if it hydrates late.
    show(animates && !screen.hasAttribute(DATA_FROM_SERVER));
    watchers.watch(sized, ancestors);
    store.layout = { plan, bars, titles: title.items() };
    endServerStyles();
    if (process.env.NODE_ENV !== "production") warnOfMisuse(store, plan);
  }

  /** The stylesheet places what the server has rendered, until the last boundary has hydrated. */
  function endServerStyles(): void {
    if (!screen.hasAttribute(DATA_FROM_SERVER)) return;
    const hosts = screen.querySelectorAll<HTMLElement>(`[${DATA_DECLARES}] > *`);
    const isPending = [...hosts].some((host) => {
      return !store.items.has(host) && host.closest("[data-screen]") === screen;
    });
    if (!isPending) screen.removeAttribute(DATA_FROM_SERVER);
  }

  store.elements = elements;

  return {
    update(next) {
      const isRestyled = next.platform !== options.platform;
      options = next;
      if (isRestyled) forgetAll();
      layOut(hasPainted && !isRestyled);
    },
    dispose: cleanUpAll(
      watchers.dispose,
      whenLoaded(interactionCode, (code) =>
        code.watchInteraction(store, elements, labels, setTyping),
      ),
      stopScrollEdges,
      cancelPaint,
      () => {
        isDisposed = true;
        store.items.forEach(returnToMarker);
        bars.forEach(({ bar }) => bar.remove());
      },
    ),
  };
}
