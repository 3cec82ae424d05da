import { adoptStyles } from "../../foundation/dom/adopt-styles.js";
import { appendElement, cleanUpAll, listen } from "../../foundation/dom/elements.js";
import type { Labels } from "../../foundation/settings/labels/index.js";
import { shortcutNotation } from "../../foundation/shortcuts/notation.js";
import { nameOf } from "../../foundation/dom/accessible-name.js";
import { DATA_HELP, DATA_SHORTCUT } from "../../foundation/protocol.js";
import css from "./tooltip.css?inline";

const DELAY_MS = 700;
const DISTANCE = 8;

function position(tooltip: HTMLElement, control: HTMLElement, screen: Element): void {
  const bounds = screen.getBoundingClientRect();
  const { x, y, width, height } = control.getBoundingClientRect();
  const centered = x - bounds.x + (width - tooltip.offsetWidth) / 2;
  const furthest = `${bounds.width - tooltip.offsetWidth}px - max(${DISTANCE}px, var(--_safe-right))`;
  const isInLowerHalf = y - bounds.y > bounds.height / 2;
  tooltip.style.left = `max(${DISTANCE}px, var(--_safe-left), min(${centered}px, ${furthest}))`;
  tooltip.style.top = `${y - bounds.y + (isInLowerHalf ? -tooltip.offsetHeight - DISTANCE : height + DISTANCE)}px`;
}

/**
 * Shows a control's help, or the title that its icon hides, once the mouse or the keyboard has
 * rested on it. Returns a function that hides it, as any key or press does.
 */
export function showTooltip(control: HTMLElement, labels: Partial<Labels>): () => void {
  const screen = control.closest("[data-screen]");
  let tooltip: HTMLElement | undefined;
  // A control that changes or goes would leave a stale tooltip behind.
  const observer = new MutationObserver(hide);

  const timer = setTimeout(() => {
    const isHoveredOrFocused =
      control.matches(":hover,:focus-visible") && control.ariaExpanded !== "true";
    if (!screen || !isHoveredOrFocused) return hide();
    const help = control.getAttribute(DATA_HELP);
    const shortcut = control.getAttribute(DATA_SHORTCUT);
    const keys = shortcut ? `  ${shortcutNotation(shortcut, labels)}` : "";
    adoptStyles(screen, css);
    tooltip = appendElement(screen, "tb-tooltip");
    tooltip.setAttribute("role", "tooltip");
    tooltip.textContent = (help ?? nameOf(control)) + keys;
    position(tooltip, control, screen);
    const bar = control.closest("[data-bar]") ?? control;
    observer.observe(bar, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ["hidden"],
    });
  }, DELAY_MS);

  const hideUnlessReading = ({ relatedTarget }: PointerEvent): void => {
    const next = relatedTarget as Node | null;
    if (!control.contains(next) && next !== tooltip && !control.matches(":focus-visible")) hide();
  };
  const stopListening = cleanUpAll(
    listen(control, { blur: hide }),
    listen(
      control.ownerDocument,
      { keydown: hide, pointerdown: hide, pointerout: hideUnlessReading },
      { capture: true },
    ),
  );

  function hide(): void {
    clearTimeout(timer);
    observer.disconnect();
    stopListening();
    tooltip?.remove();
  }
  return hide;
}
