import type { SyntheticEvent } from "react";

/** `stopPropagation` would also keep the event from listeners on the document and the window. */
function keepFromOwner(event: SyntheticEvent): void {
  event.isPropagationStopped = () => true;
}

/**
 * Handlers that stop React from bubbling events out of a portal, to the element that it is declared
 * in. `names` is a list such as "Click KeyDown".
 */
export function keepEvents(names: string): object {
  return Object.fromEntries(names.split(" ").map((name) => [`on${name}`, keepFromOwner]));
}
