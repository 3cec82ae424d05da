import type { ValueRow } from "../rows.js";
import type { ListStore } from "../store.js";
import { rowWith } from "./move.js";

interface Keeper {
  /** Call it for each frame. */
  update: () => void;
  stop: () => void;
}

/**
 * A virtual list unmounts a dragged row once its old place has scrolled away. This puts the
 * element back until the drag ends, and hides the row if the list mounts it again meanwhile.
 */
export function keepOnPage(store: ListStore, { element, value }: ValueRow): Keeper {
  const parent = element.parentElement;
  let isKept = false;
  let twin: HTMLElement | undefined;
  return {
    update() {
      if (!element.isConnected) {
        parent?.append(element);
        isKept = true;
      }
      twin = isKept ? rowWith(store, value)?.element : undefined;
      if (twin) twin.style.visibility = "hidden";
    },
    stop() {
      if (isKept) element.remove();
      if (twin) twin.style.visibility = "";
    },
  };
}
