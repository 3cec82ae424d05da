import type { KeyboardEvent } from "react";
import { isRightToLeft } from "../../foundation/dom/elements.js";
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

/** In a compact group, left and right move along it. At its ends they are Radix's, for submenus. */
function moveAlongGroup(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  const group = target.closest(".tb-menu-compact");
  const across = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
  if (!group || !across) return;
  const rows = [...group.querySelectorAll<HTMLElement>(".tb-row:not([data-disabled])")];
  const next = rows[rows.indexOf(target) + (isRightToLeft(group) ? -across : across)];
  if (!next) return;
  event.preventDefault();
  focus(next);
}

export function handleRowKey(event: KeyboardEvent): void {
  // The key that opened the menu may still be down, and must not choose its first row.
  if (event.repeat && /^(Enter| )$/.test(event.key)) event.preventDefault();
  moveBetweenRows(event);
  moveAlongGroup(event);
}
