import { warnOnce } from "../../foundation/settings/warn.js";
import { findShowing, FOCUSABLE } from "../../bars/store/markup.js";
import type { Item } from "../../bars/store/types.js";
import { belongsTo, declaredItems } from "./arrange.js";

/** Tells a developer which items of a toolbar people will not be able to customize. */
export function warnOfLockedItems(toolbarId: string, items: Item[]): void {
  const own = declaredItems(toolbarId, items).filter((item) => belongsTo(toolbarId, item));
  const hasLooseControl = items.some(({ holdsItems, toolbar, host }) => {
    return holdsItems && toolbar?.id === toolbarId && findShowing(host, FOCUSABLE).length;
  });
  const lacksId = own.some((item) => {
    return item.id === undefined && item.customizationBehavior !== "disabled";
  });
  if (lacksId || hasLooseControl) {
    warnOnce(
      `An item in <Toolbar id="${toolbarId}"> has no id, so it cannot be customized and stays where it is. ` +
        "Make it a <ToolbarItem> with an id, or move it to a <Toolbar> that has none.",
    );
  }

  for (const { id, defaultHidden, customizationBehavior: behavior = "default" } of own) {
    if (id === undefined || !defaultHidden || behavior === "default") continue;
    warnOnce(
      `The item "${id}" shows in spite of defaultHidden, because with customizationBehavior="${behavior}" ` +
        "nobody could add it. Remove one of the two props.",
    );
  }
}

export function warnOfUnreadable(toolbarId: string): void {
  warnOnce(
    `The customization of <Toolbar id="${toolbarId}"> is corrupt, over 100 KB or of a newer version, so the ` +
      "default shows. Reset the toolbar, or pass a value that onCustomizationChange has given, or null.",
  );
}
