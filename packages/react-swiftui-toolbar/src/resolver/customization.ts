import type { CustomizationEntry, ToolbarCustomization } from "./customization-format.js";
import type { Placement } from "./types.js";

export interface CustomizableItem {
  /** Without one, or with that of an earlier item, it stays where it is. */
  id?: string;
  placement?: Placement;
  customizationBehavior?: "default" | "reorderable" | "disabled";
  defaultHidden?: boolean;
}

export interface MergedItem<Item extends CustomizableItem = CustomizableItem> {
  /** An added spacer has none. */
  item?: Item;
  /** An item that cannot be moved has none. */
  entry?: CustomizationEntry;
  isHidden?: boolean;
}

/**
 * Deals `queue` out to the places that its members have in `list`, which leaves the rest where
 * they are. An added spacer has no place of its own: it keeps to the item before it if that has
 * its placement, and else to the next.
 */
function fillPlaces<Merged extends MergedItem>(list: Merged[], queue: Merged[]): Merged[] {
  const moving = new Set(queue);
  const runs: Merged[][] = [];
  let waiting: Merged[] = [];
  let placement: Placement | undefined | null = null;
  for (const each of queue) {
    if (each.item) {
      runs.push([...waiting, each]);
      waiting = [];
      placement = each.item.placement;
    } else if (!waiting.length && each.entry?.placement === placement) runs.at(-1)?.push(each);
    else waiting.push(each);
  }
  const filled = list.flatMap((each) => (moving.has(each) ? (runs.shift() ?? []) : each));
  return [...filled, ...waiting];
}

/**
 * Puts declared items into a customization's order, with its added spacers. An item that it does
 * not name, or may not move, keeps its declared place. Hidden items are in the result too.
 */
export function mergeCustomization<Item extends CustomizableItem>(
  declared: readonly Item[],
  customization: ToolbarCustomization | null,
): MergedItem<Item>[] {
  const entries = new Map(customization?.items.map((entry) => [entry.id, entry]));
  const movable = new Map<string, MergedItem<Item>>();

  const merged = declared.map((item): MergedItem<Item> => {
    const { id, customizationBehavior: behavior, defaultHidden } = item;
    if (id === undefined || behavior === "disabled" || movable.has(id)) return { item };
    const entry = entries.get(id) ?? { id };
    const isHidden = behavior !== "reorderable" && (entry.hidden ?? defaultHidden);
    const each = { item, entry, isHidden };
    movable.set(id, each);
    return each;
  });

  const named = [...entries.values()].flatMap(
    (entry) => movable.get(entry.id) ?? (entry.spacer ? { entry } : []),
  );
  return fillPlaces(merged, named);
}
