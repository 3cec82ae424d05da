import { setAttribute } from "../../../foundation/dom/elements.js";
import { focus } from "../../../foundation/dom/focus.js";
import { targetOf } from "../../../foundation/dom/input.js";
import { focusScroller } from "../../../bars/screen/focus-scroller.js";
import { findFrontmost } from "./frontmost.js";

const SCROLL_KEY = /^( |Home|End|(Page|Arrow)(Up|Down))$/;

/**
 * A panel opens with the focus on itself, so that it is announced. A scrolling key moves the focus
 * on to the content, and the browser then scrolls that.
 */
export function passScrollKey(panel: HTMLElement, event: KeyboardEvent): void {
  if (targetOf(event) !== panel || !SCROLL_KEY.test(event.key)) return;
  const scroller = findFrontmost(panel, ".tb-scroller");
  const titleId = panel.getAttribute("aria-labelledby") ?? undefined;
  if (scroller) return focusScroller({ elements: { scroller }, titleId });
  const parts = panel.querySelectorAll<HTMLElement>(".tb-dialog-text,.tb-actions");
  const part = [...parts].find(({ scrollHeight, clientHeight }) => scrollHeight > clientHeight);
  if (part && part.tabIndex < 0) setAttribute(part, "tabindex", "-1");
  focus(part);
}
