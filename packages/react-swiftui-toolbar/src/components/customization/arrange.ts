import { isElement } from "../../foundation/dom/elements.js";
import { DATA_ADDED_SPACER, DATA_SEPARATES } from "../../foundation/protocol.js";
import type { Item } from "../../bars/store/types.js";
import type { ToolbarCustomization } from "../../resolver/customization-format.js";
import { mergeCustomization } from "../../resolver/customization.js";

/** An item under the id that a toolbar's customization knows it by. Other toolbars' have none. */
interface DeclaredItem extends Item {
  original: Item;
}

export const belongsTo = (toolbarId: string, { toolbar, kind, holdsItems }: Item): boolean =>
  toolbar?.id === toolbarId && !kind && !holdsItems;

/** The size of an item that is nothing but a spacer. */
export function spacerSizeOf({ host }: Item): string | undefined {
  const [only, another] = host.childNodes;
  const isSpacer = !another && isElement(only) && only.matches(".tb-spacer");
  return (isSpacer && only.getAttribute(DATA_SEPARATES)) || undefined;
}

/** What the app has declared. A spacer with no id is known by its number within its placement. */
export function declaredItems(toolbarId: string, items: Item[]): DeclaredItem[] {
  const spacerCounts = new Map<string, number>();
  const idOf = (item: Item): string | undefined => {
    if (item.id !== undefined || !spacerSizeOf(item)) return item.id;
    const { placement = "automatic" } = item;
    const count = (spacerCounts.get(placement) ?? 0) + 1;
    spacerCounts.set(placement, count);
    return `spacer:${placement}:${count}`;
  };
  return items.flatMap((item) => {
    const isOwn = belongsTo(toolbarId, item);
    if (isOwn && item.host.hasAttribute(DATA_ADDED_SPACER)) return [];
    return { ...item, id: isOwn ? idOf(item) : undefined, original: item };
  });
}

/** The items of a screen that show, with those of one toolbar as its customization has them. */
export function arrangeToolbar(
  toolbarId: string,
  customization: ToolbarCustomization | null,
  items: Item[],
): Item[] {
  const own = items.filter((item) => belongsTo(toolbarId, item));
  const addedSpacers = new Map(
    own.map((item) => [item.host.getAttribute(DATA_ADDED_SPACER) ?? undefined, item]),
  );
  return mergeCustomization(declaredItems(toolbarId, items), customization).flatMap(
    ({ item, entry, isHidden }) =>
      isHidden ? [] : (item?.original ?? addedSpacers.get(entry?.id) ?? []),
  );
}
