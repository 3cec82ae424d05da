import type {
  CustomizationEntry,
  SpacerSize,
  ToolbarCustomization,
} from "./customization-format.js";
import { mergeCustomization, type CustomizableItem, type MergedItem } from "./customization.js";

/** One thing that a person does in the panel. */
export type CustomizationEdit =
  | { type: "show" | "hide"; id: string }
  /** These items trade places so as to be in this order. The others stay. */
  | { type: "reorder"; ids: readonly string[] }
  /** The new spacer follows the item `after`, and takes its placement. */
  | { type: "addSpacer"; size: SpacerSize; after: string };

interface EditableItem extends CustomizableItem {
  accessoryBarId?: string;
}

/** The stored entries, those of unknown ids too, and one for each new item where it now is. */
function completeEntries(
  merged: MergedItem[],
  stored: readonly CustomizationEntry[],
): CustomizationEntry[] {
  const entries = [...new Map(stored.map((entry) => [entry.id, entry])).values()];
  let previous = -1;
  for (const { entry } of merged) {
    if (!entry) continue;
    if (!entries.includes(entry)) entries.splice(previous + 1, 0, entry);
    previous = entries.indexOf(entry);
  }
  return entries;
}

/** Items trade places only with items, so that no spacer can push one past a locked item. */
function reorder(entries: CustomizationEntry[], ids: readonly string[]): CustomizationEntry[] {
  const moving = [...new Set(ids)].flatMap((id) => entries.find((each) => each.id === id) ?? []);
  const runs: CustomizationEntry[][] = [[]];
  for (const entry of moving) {
    const hasItem = runs.at(-1)?.some(({ spacer }) => !spacer);
    if (hasItem && !entry.spacer) runs.push([entry]);
    else runs.at(-1)?.push(entry);
  }
  const items = moving.filter(({ spacer }) => !spacer);
  const places = items.length ? items : moving;
  return entries.flatMap((entry) => {
    if (places.includes(entry)) return runs.shift() ?? [];
    return moving.includes(entry) ? [] : entry;
  });
}

function unusedSpacerId(used: readonly { id?: string }[]): string {
  const ids = new Set(used.map(({ id }) => id));
  let count = 1;
  while (ids.has(`added-spacer:${count}`)) count++;
  return `added-spacer:${count}`;
}

/** The customization after an edit. It keeps the entries of items that are not declared now. */
export function editCustomization(
  declared: readonly EditableItem[],
  customization: ToolbarCustomization | null,
  edit: CustomizationEdit,
): ToolbarCustomization {
  const merged = mergeCustomization(declared, customization);
  const entries = completeEntries(merged, customization?.items ?? []);
  if (edit.type === "reorder") return { version: 1, items: reorder(entries, edit.ids) };

  const id = edit.type === "addSpacer" ? edit.after : edit.id;
  const target = merged.find(({ entry }) => entry?.id === id);
  const items = entries.flatMap((entry): CustomizationEntry[] => {
    if (entry !== target?.entry) return [entry];
    if (edit.type === "addSpacer") {
      const { placement, accessoryBarId } = target.item ?? entry;
      const spacerId = unusedSpacerId([...entries, ...declared]);
      return [entry, { id: spacerId, spacer: edit.size, placement, accessoryBarId }];
    }
    if (!target.item) return edit.type === "hide" ? [] : [entry];
    return [{ ...entry, hidden: edit.type === "hide" }];
  });
  return { version: 1, items };
}
