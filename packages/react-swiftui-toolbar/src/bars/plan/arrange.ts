import { byDocumentPosition } from "../../foundation/dom/elements.js";
import type { ScreenStore } from "../store/store.js";
import type { Item, ToolbarDeclaration } from "../store/types.js";
import { showingChildren } from "./units.js";

export interface ArrangedItems {
  /** In the order in which they stand. */
  items: Item[];
  /** What `removing` or a customization has taken out. */
  removed: Item[];
  toolbars: ToolbarDeclaration[];
}

function inDeclaredOrder(store: ScreenStore): Item[] {
  const items = [...store.items.values()];
  // A toolbar with loose children is itself in a bar, and the markers of its items with it.
  const moved = items.filter(
    ({ builtIn, host, marker }) => builtIn === "loose" && host.parentNode !== marker,
  );
  const positioned = items.map((item) => {
    const inner = (item.builtIn === "loose" && showingChildren(item)[0]) || item.marker;
    const outer = moved.find(({ host }) => host.contains(inner))?.marker;
    return { item, inner, outer: outer ?? inner };
  });
  positioned.sort((a, b) =>
    a.outer === b.outer
      ? byDocumentPosition(a.inner, b.inner)
      : byDocumentPosition(a.outer, b.outer),
  );
  return positioned.map(({ item }) => item);
}

/** Lets the app's own Back or More replace the screen's, and `DefaultToolbarItem` move an item. */
function settleBuiltIns(items: Item[]): Item[] {
  const builtIns = items.filter(({ builtIn }) => builtIn && builtIn !== "loose");
  const mover = (kind: unknown): Item | undefined =>
    items.findLast(({ replaces }) => replaces === kind);

  return items.flatMap((item) => {
    const { builtIn, replaces, placement } = item;
    if (replaces) {
      const moved = builtIns.findLast((other) => other.builtIn === replaces);
      return moved && mover(replaces) === item ? [{ ...moved, placement }] : [];
    }
    if (builtIn === "search" || builtIn === "sidebar") return mover(builtIn) ? [] : [item];
    if (builtIn !== "back" && builtIn !== "more") return [item];
    const rivals = builtIns.filter(
      (other) => other.builtIn === builtIn && other.placement === placement,
    );
    return item === (rivals.findLast(({ isFallback }) => !isFallback) ?? rivals[0]) ? [item] : [];
  });
}

/** A screen's items in order, after its toolbars have removed and rearranged what they would. */
export function arrangeItems(store: ScreenStore): ArrangedItems {
  const declared = inDeclaredOrder(store);
  const toolbars = declared.flatMap(({ builtIn, toolbar }) =>
    builtIn === "loose" && toolbar ? [toolbar] : [],
  );
  const removing: unknown[] = toolbars.flatMap((toolbar) => toolbar.removing ?? []);
  const settled = settleBuiltIns(declared);

  // `removing` takes the stack's own Back, and leaves one that the app has put in its place.
  let items = settled.filter(({ builtIn, isFallback }) => {
    return !removing.includes(builtIn) || (builtIn === "back" && !isFallback);
  });
  for (const { arrange } of toolbars) items = arrange?.(items) ?? items;

  const kept = new Set(items.map(({ host }) => host));
  return { items, toolbars, removed: settled.filter(({ host }) => !kept.has(host)) };
}
