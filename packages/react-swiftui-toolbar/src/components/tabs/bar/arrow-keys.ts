import type { KeyboardEvent } from "react";
import { isRightToLeft } from "../../../foundation/dom/elements.js";
import { isDisabled } from "../../../bars/store/markup.js";
import { shownTabsIn } from "./tab-elements.js";

/** More opens a menu and search takes the bar's place, so those wait for Enter, as links do. */
const CHOSEN_ON_FOCUS = ".tb-tab-capsule > [role=tab][aria-selected=false]:not([aria-haspopup])";

/** The arrow keys, Home and End move the focus through the tabs, and choose the one they reach. */
export function moveByArrowKey(event: KeyboardEvent<HTMLElement>, isVertical: boolean): void {
  const { currentTarget: bar, target, key } = event;
  const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  const tabs = shownTabsIn(bar).filter((tab) => tab === target || !isDisabled(tab));
  const index = tabs.indexOf(target as HTMLElement);
  if (index < 0 || isModified || event.defaultPrevented) return;

  const forward = isRightToLeft(bar) ? -1 : 1;
  const steps = isVertical
    ? { ArrowDown: index + 1, ArrowUp: index - 1 }
    : { ArrowRight: index + forward, ArrowLeft: index - forward };
  const next = ({ ...steps, Home: 0, End: -1 } as Record<string, number | undefined>)[key];
  if (next === undefined) return;
  event.preventDefault();
  const tab = tabs.at(next % tabs.length);
  tab?.focus();
  if (tab?.matches(CHOSEN_ON_FOCUS)) tab.click();
}
