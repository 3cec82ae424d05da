import { byDocumentPosition } from "../../foundation/dom/elements.js";
import type { Item, ToolbarDeclaration } from "../store/types.js";
import { showingChildren } from "./units.js";

export interface ArrangedItems {
  /** In the order in which they are placed. */
  items: Item[];
  /** What `removing` or a customization has taken out. */
  removed: Item[];
  toolbars: ToolbarDeclaration[];
}

function inDeclaredOrder(items: Item[]): Item[] {
  // A toolbar with loose children is itself in a bar, and the markers of its items with it.
  const moved = items.filter(
    ({ holdsItems, host, marker }) => holdsItems && host.parentNode !== marker,
  );
  const positioned = items.map((item) => {
    const inner = (item.holdsItems && showingChildren(item)[0]) || item.marker;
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

/** Keeps one of each unique item, and moves an item to the place of one that `replaces` it. */
function applyReplacements(items: Item[]): Item[] {
  const own = items.filter(({ kind, replaces }) => kind ?? replaces);
  const moverOf = (kind: string): Item | undefined =>
    own.findLast(({ replaces }) => replaces === kind);

  return items.flatMap((item) => {
    const { kind, replaces, placement } = item;
    if (replaces) {
      const moved = own.findLast((other) => other.kind === replaces);
      return moved && moverOf(replaces) === item ? { ...moved, placement } : [];
    }
    if (!kind) return item;
    const rivals = own.filter((other) => other.kind === kind && other.placement === placement);
    const winner = rivals.findLast(({ isFallback }) => !isFallback) ?? rivals[0];
    return moverOf(kind) || (item.isUnique && item !== winner) ? [] : item;
  });
}

/** Puts items in order, and lets their toolbars remove and rearrange what they would. */
export function arrangeItems(unordered: Item[]): ArrangedItems {
  const declared = inDeclaredOrder(unordered);
  const toolbars = declared.flatMap(({ holdsItems, toolbar }) => (holdsItems && toolbar) || []);
  const removing: unknown[] = toolbars.flatMap((toolbar) => toolbar.removing ?? []);
  const candidates = applyReplacements(declared);

  let items = candidates.filter(({ kind, isPermanent }) => isPermanent || !removing.includes(kind));
  for (const { arrange } of toolbars) items = arrange?.(items) ?? items;

  const kept = new Set(items.map(({ host }) => host));
  return { items, toolbars, removed: candidates.filter(({ host }) => !kept.has(host)) };
}
