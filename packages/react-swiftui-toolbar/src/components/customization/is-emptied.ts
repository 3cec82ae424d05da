import { focusableIn, isHiddenByOwner } from "../../bars/store/markup.js";
import type { Item } from "../../bars/store/types.js";
import { mergeCustomization } from "../../resolver/customization.js";
import { belongsTo, declaredItems, spacerSizeOf } from "./arrange.js";
import type { CustomizableToolbar } from "./types.js";

/** Whether the layout has put the item into a bar, where the keyboard can then reach it. */
function takesFocus({ host, marker }: Item): boolean {
  const children = [...host.children] as HTMLElement[];
  return (
    host.parentNode !== marker &&
    children.some((child) => !isHiddenByOwner(child) && focusableIn(child).length > 0)
  );
}

/** With its controls removed there may be no bar left to press or focus, and so no way back. */
export function isEmptied({ id, customization, screenItems }: CustomizableToolbar): boolean {
  const own = mergeCustomization(declaredItems(id, screenItems.current), customization).filter(
    ({ item }) =>
      item &&
      belongsTo(id, item) &&
      !item.isHidden &&
      item.placement !== "keyboard" &&
      item.host.hasChildNodes() &&
      !spacerSizeOf(item),
  );
  return (
    own.some(({ isHidden }) => isHidden) &&
    !own.some(({ item, isHidden }) => item && !isHidden && takesFocus(item))
  );
}
