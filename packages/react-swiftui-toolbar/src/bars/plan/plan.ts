import {
  resolvePlacements,
  type PlacedItem,
  type PlacementContext,
} from "../../resolver/placement.js";
import {
  resolveTitle,
  type ResolvedTitle,
  type TitleCandidate,
  type TitleDisplayMode,
} from "../../resolver/title.js";
import type { ItemLocation, TitleSlot } from "../../resolver/types.js";
import { BAR_NAMES, BARS, type BarName } from "../bar/bar-table.js";
import type { Item } from "../store/types.js";
import { arrangeItems } from "./arrange.js";
import { showingChildren, unitsOf, type TraitsCache, type Unit } from "./units.js";

export interface BarPlan {
  name: BarName;
  /** In the order in which they are declared. */
  units: Unit[];
  more?: Unit;
}

export interface TitleItem extends TitleCandidate {
  item: Item;
}

/** What goes where, before anything is measured. */
export interface Plan {
  context: PlacementContext;
  /** By name, and for a bar that repeats by its id too. Only bars that have something to show. */
  bars: Map<string, BarPlan>;
  title: ResolvedTitle<TitleItem>;
  /** The item that goes wherever the title goes. */
  afterTitle?: Item;
  hasPrincipal: boolean;
  /** Whether a bar has been declared that shows only while somebody types. */
  hasTypingBar: boolean;
  /** Whether a `principal` item is where the inline title would be. */
  isTitleReplaced: boolean;
  /** Every item that has something to show. */
  placed: PlacedItem<Item>[];
  /** What `removing` or a customization has taken out. */
  removed: Item[];
}

export interface PlanOptions extends Pick<PlacementContext, "platform" | "rules" | "inSheet"> {
  /** The title's display mode where the title names none. */
  defaultTitleMode: () => TitleDisplayMode;
}

export const isTitleSlot = (location: ItemLocation): location is TitleSlot =>
  /title$/i.test(location);

/** Strict rules are about the app's items; they hide none of the library's own. */
function place(items: Item[], context: PlacementContext): PlacedItem<Item>[] {
  const apps = resolvePlacements(
    items.filter(({ kind }) => !kind),
    context,
  ).reverse();
  return items.flatMap((item) =>
    item.kind ? resolvePlacements([item], { ...context, rules: "adaptive" }) : (apps.pop() ?? []),
  );
}

export function planScreen(
  declared: Item[],
  options: PlanOptions,
  isTyping: boolean,
  cache: TraitsCache,
): Plan {
  const { items, removed, toolbars } = arrangeItems(declared);
  const children = new Map(items.map((item) => [item, showingChildren(item)]));
  const showing = items.filter((item) => children.get(item)?.length);
  const context: PlacementContext = {
    ...options,
    toolbarRole: toolbars.findLast(({ toolbarRole }) => toolbarRole)?.toolbarRole,
    showsBack: showing.some(({ navigatesBack }) => navigatesBack),
  };
  const placed = place(
    showing.filter(({ followsTitle }) => !followsTitle),
    context,
  );

  const titles = placed.flatMap(({ item, location }) =>
    isTitleSlot(location) ? { item, slot: location, isDefault: item.isFallback } : [],
  );
  const displayMode = items.findLast((item) => item.displayMode)?.displayMode;
  const title = resolveTitle(titles, displayMode ?? options.defaultTitleMode(), context);
  const hasPrincipal = placed.some(({ placement }) => placement === "principal");
  let afterTitle = showing.findLast(({ followsTitle }) => followsTitle);
  const [heading] = title.inline.title;
  // A title that is more than text, such as the field that renames it, stays with its menu.
  const isTitleReplaced =
    hasPrincipal && title.zone === "center" && !(afterTitle && heading && !heading.isDefault);
  if (afterTitle && (isTitleReplaced || !(heading ?? title.large.title[0]))) {
    const index = placed.findLastIndex(({ placement }) => placement === "principal");
    placed.splice(index + 1, 0, ...place([afterTitle], context));
    afterTitle = undefined;
  }

  const bars = new Map<string, BarPlan>();
  for (const name of BAR_NAMES) {
    const spec = BARS[name];
    for (const each of placed) {
      const { item, location, placement } = each;
      const zone = spec.zones[location];
      if (!zone) continue;
      const key = name + ((spec.repeats && item.accessoryBarId) || "");
      const bar = bars.get(key) ?? { name, units: [] };
      bars.set(key, bar);
      const side = spec.leading?.includes(placement) ? "leading" : zone;
      const units = unitsOf(each, children.get(item) ?? [], spec, side, cache);
      if (item.opensOverflow) bar.more = units[0];
      else for (const unit of units) bar.units.push(unit);
    }
  }
  let hasTypingBar = false;
  for (const [key, { name, units }] of bars) {
    const showsSomething = units.some(({ kind }) => kind !== "spacer" && kind !== "divider");
    const { hasTitle, needsTyping } = BARS[name];
    hasTypingBar ||= showsSomething && !!needsTyping;
    const isShown = showsSomething ? isTyping || !needsTyping : hasTitle && titles.length;
    if (!isShown) bars.delete(key);
  }

  return {
    context,
    bars,
    title,
    afterTitle,
    hasPrincipal,
    hasTypingBar,
    isTitleReplaced,
    placed,
    removed,
  };
}
