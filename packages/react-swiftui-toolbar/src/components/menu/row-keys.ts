import type { KeyboardEvent } from "react";
import { focus } from "../../foundation/dom/focus.js";

/**
 * Moves the focus between a menu's rows. Radix would, but it asks the top document what has the
 * focus, and so overshoots in a shadow root or an iframe.
 */
function moveBetweenRows(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  const menu = target.closest(".tb-menu");
  const rows = [...(menu?.querySelectorAll<HTMLElement>(".tb-row:not([data-disabled])") ?? [])];
  const index = rows.indexOf(target);
  const steps = { ArrowDown: index + 1, ArrowUp: Math.max(index, 0) - 1, Home: 0, End: -1 };
  const next = { ...steps, PageUp: 0, PageDown: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  const row = rows.at(next % rows.length);
  focus(row);
  row?.scrollIntoView?.({ block: "nearest" });
}

export function handleRowKey(event: KeyboardEvent): void {
  // The key that opened the menu may still be down, and must not choose its first row.
  if (event.repeat && /^(Enter| )$/.test(event.key)) event.preventDefault();
  else moveBetweenRows(event);
}
