import { adoptStyles } from "../../../foundation/dom/adopt-styles.js";
import { cleanUpAll } from "../../../foundation/dom/elements.js";
import type { ListLabels } from "../../../foundation/settings/labels/list.js";
import type { ListStore } from "../store.js";
import { deleteRows as deleteRowsNow, watchRemovals } from "./delete.js";
import css from "./interaction.css?inline";
import { watchKeys, watchTabStop } from "./keys.js";
import { watchListed } from "./listed.js";
import { watchReordering } from "./reorder.js";
import { RowActions as RowActionsComponent, watchMenuButtons } from "./RowActions.js";
import { watchSwipes } from "./swipe.js";

// Defined and not re-exported, as `deferredModule` requires.
export const deleteRows = deleteRowsNow;
export const RowActions = RowActionsComponent;

/** Handles the gestures and keys of all of a list's rows, with listeners on the list alone. */
export function watchList(list: HTMLElement, store: ListStore, labels: ListLabels): () => void {
  adoptStyles(list, css);
  return cleanUpAll(
    store.options().isEditing ? watchReordering(list, store, labels) : watchSwipes(list, store),
    watchKeys(list, store, labels),
    watchTabStop(list, store),
    watchListed(list, store),
    watchMenuButtons(list, store),
    watchRemovals(list, store),
  );
}
