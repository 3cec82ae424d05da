import type { MouseEvent } from "react";

export function classNames(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(" ");
}

/** The user's handler runs first, and may prevent ours. */
export function composeHandlers<Event extends { defaultPrevented: boolean }>(
  theirs: ((event: Event) => void) | undefined,
  ours: (event: Event) => void,
): (event: Event) => void {
  return (event) => {
    theirs?.(event);
    if (!event.defaultPrevented) ours(event);
  };
}

/** A link has no `disabled`, so its click is stopped before any handler sees it. */
export const DISABLED_LINK = {
  "aria-disabled": true,
  onClickCapture(event: MouseEvent): void {
    event.preventDefault();
    event.stopPropagation();
  },
};
