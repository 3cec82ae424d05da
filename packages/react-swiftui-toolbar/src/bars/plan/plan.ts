import type { ScreenStore } from "../store/store.js";
import type { Item } from "../store/types.js";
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
import type { ItemLocation, TitleSlot, Zone } from "../../resolver/types.js";
import { arrangeItems } from "./arrange.js";
import { showingChildren, unitsOf, type TraitsCache, type Unit } from "./units.js";

export type BarName = "top" | "accessory" | "ornament" | "keyboard" | "bottom" | "footer";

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
  /** By name, and for an accessory strip by its id too. Only bars that have something to show. */
  bars: Map<string, BarPlan>;
  title: ResolvedTitle<TitleItem>;
  titleMenu?: Item;
  /** Whether a `principal` item stands where the inline title would. */
  isTitleReplaced: boolean;
  /** Every item that shows something, hidden or not. */
  placed: PlacedItem<Item>[];
}

export interface PlanOptions extends Pick<PlacementContext, "platform" | "rules" | "inSheet"> {
  /** The title's display mode where the title names none. */
  defaultTitleMode: () => TitleDisplayMode;
}

const DESTINATIONS: Partial<Record<ItemLocation, [BarName, Zone]>> = {
  topLeading: ["top", "leading"],
  topCenter: ["top", "center"],
  topTrailing: ["top", "trailing"],
  more: ["top", "trailing"],
  bottom: ["bottom", "leading"],
  bottomCenter: ["bottom", "center"],
  keyboard: ["keyboard", "leading"],
  accessory: ["accessory", "leading"],
  ornament: ["ornament", "leading"],
  footer: ["footer", "trailing"],
};

export const isTitleSlot = (location: ItemLocation): location is TitleSlot =>
  /title$/i.test(location);

/** Strict rules are about the app's items; they hide none of the library's own. */
function place(items: Item[], context: PlacementContext): PlacedItem<Item>[] {
  const isOwn = ({ builtIn }: Item): boolean => !!builtIn && builtIn !== "loose";
  const own = resolvePlacements(items.filter(isOwn), { ...context, rules: "adaptive" });
  const apps = resolvePlacements(
    items.filter((item) => !isOwn(item)),
    context,
  ).reverse();
  return items.flatMap((item) => (isOwn(item) ? own.shift() : apps.pop()) ?? []);
}

export function planScreen(store: ScreenStore, options: PlanOptions, cache: TraitsCache): Plan {
  const { items, removed, toolbars } = arrangeItems(store);
  const children = new Map(items.map((item) => [item, showingChildren(item)]));
  const showing = items.filter((item) => children.get(item)?.length);
  const context: PlacementContext = {
    ...options,
    toolbarRole: toolbars.findLast(({ toolbarRole }) => toolbarRole)?.toolbarRole,
    showsBack: showing.some(({ builtIn }) => builtIn === "back"),
  };
  const placed = place(
    showing.filter(({ builtIn }) => builtIn !== "titleMenu"),
    context,
  );

  const bars = new Map<string, BarPlan>();
  const titles: TitleItem[] = [];
  for (const each of placed) {
    const { item, location, placement } = each;
    if (isTitleSlot(location))
      titles.push({ item, slot: location, isDefault: item.builtIn === "title" });
    const destination = DESTINATIONS[location];
    if (!destination) continue;
    const [name, zone] = destination;
    const key = name === "accessory" ? `${name} ${item.accessoryBarId ?? ""}` : name;
    const bar = bars.get(key) ?? { name, units: [] };
    bars.set(key, bar);
    const standsApart = name === "footer" && placement === "destructiveAction";
    const units = unitsOf(each, children.get(item) ?? [], standsApart ? "leading" : zone, cache);
    if (item.builtIn === "more") bar.more = units[0];
    else for (const unit of units) bar.units.push(unit);
  }

  const displayMode = items.findLast((item) => item.displayMode)?.displayMode;
  const title = resolveTitle(titles, displayMode ?? options.defaultTitleMode(), context);
  for (const [key, { name, units }] of bars) {
    const showsSomething = units.some(({ kind }) => kind !== "spacer" && kind !== "divider");
    if (!showsSomething && !(name === "top" && titles.length)) bars.delete(key);
  }

  const hidden = resolvePlacements(removed, context).map((each): PlacedItem<Item> => {
    return { ...each, location: "hidden", rule: "removed" };
  });
  const titleMenu = showing.findLast(({ builtIn }) => builtIn === "titleMenu");
  const hasPrincipal = placed.some(({ placement }) => placement === "principal");
  return {
    bars,
    title,
    titleMenu,
    // A title with a menu stays beside the principal item, or its menu would be lost.
    isTitleReplaced: hasPrincipal && title.zone === "center" && !titleMenu,
    placed: [...placed, ...hidden],
  };
}
