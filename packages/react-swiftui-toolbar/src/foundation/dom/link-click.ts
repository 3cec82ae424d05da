import type { MouseEvent } from "react";

/** Whether a click on a link asks the browser for a new tab, a window or a download. */
export function opensElsewhere({ altKey, ctrlKey, metaKey, shiftKey }: MouseEvent): boolean {
  return altKey || ctrlKey || metaKey || shiftKey;
}
