import { cleanUpAll, listen } from "../../foundation/dom/elements.js";
import { activeElementNear, focus } from "../../foundation/dom/focus.js";
import { isTextField, targetOf } from "../../foundation/dom/input.js";
import { focusScroller } from "../screen/focus-scroller.js";
import { FOCUSABLE, findShowing, isDisabled, PRESSABLE } from "../store/markup.js";
import type { ScreenElements, ScreenStore } from "../store/store.js";

/** A focused control and its surroundings, which cannot be asked of it once it is removed. */
interface Place {
  control: HTMLElement;
  host: Element | null;
  zone: Element | null;
  row: HTMLElement;
  barName: string | undefined;
  /** The controls of its bar, itself included. */
  siblings: HTMLElement[];
}

const canHoldFocus = (element: HTMLElement): boolean =>
  element.isConnected &&
  !element.matches(":disabled") &&
  !element.closest("[hidden],.tb-marker") &&
  element.checkVisibility?.({ visibilityProperty: true }) !== false;

const isAvailable = (control: HTMLElement): boolean =>
  canHoldFocus(control) && !isDisabled(control);

function placeOf(control: HTMLElement, screen: HTMLElement): Place | undefined {
  const row = control.parentElement?.closest<HTMLElement>(".tb-bar-row");
  if (row?.closest("[data-screen]") !== screen) return;
  return {
    control,
    host: control.closest(".tb-host"),
    zone: control.closest(".tb-zone"),
    row,
    barName: row.closest<HTMLElement>("[data-bar]")?.dataset.bar,
    siblings: findShowing(row, FOCUSABLE),
  };
}

/** The control itself if it is back, else a new one as near as can be to where it was. */
function successorOf(place: Place, screen: HTMLElement): HTMLElement | undefined {
  const { control, host, zone, row, barName, siblings } = place;
  if (isAvailable(control)) return control;
  // A bar that was empty for a while has new elements.
  const bars = row.isConnected ? [row] : findShowing(screen, `[data-bar=${barName}]`);
  const added = bars
    .flatMap((bar) => findShowing(bar, FOCUSABLE))
    .filter((each) => isAvailable(each) && !siblings.includes(each));
  // Only a field that is the control's own replacement may bring up the on-screen keyboard.
  const buttons = added.filter((each) => each.matches(PRESSABLE));
  return (
    added.find((each) => host?.contains(each)) ??
    buttons.find((each) => zone?.contains(each)) ??
    buttons[0]
  );
}

function neighborOf({ control, siblings }: Place): HTMLElement | undefined {
  const index = siblings.indexOf(control);
  return [...siblings.slice(index + 1), ...siblings.slice(0, index).reverse()].find(
    (each) => each.matches(PRESSABLE) && isAvailable(each),
  );
}

function focusRow(row: HTMLElement): void {
  row.tabIndex = -1;
  row.onblur = () => activeElementNear(row) === row || row.removeAttribute("tabindex");
  focus(row);
}

/**
 * Keeps the focus in a bar when its control is replaced, removed, hidden or disabled, and returns
 * it if the control comes back before the user has done anything else.
 */
export function keepFocusInBars(store: ScreenStore, { screen }: ScreenElements): () => void {
  let place: Place | undefined;
  /** What has the focus while the control of `place` cannot. */
  let substitute: HTMLElement | null = null;
  let lastField: HTMLElement | undefined;
  let isMovingFocus = false;

  function remember(focused: HTMLElement | null | undefined): void {
    if (isMovingFocus) return;
    substitute = null;
    place = focused ? placeOf(focused, screen) : undefined;
    if (place?.barName !== "keyboard" && isTextField(focused)) lastField = focused;
  }

  function focusSubstitute(from: Place): void {
    const neighbor = neighborOf(from);
    isMovingFocus = true;
    if (neighbor) focus(neighbor);
    else if (from.row.isConnected && from.row.hasAttribute("role")) focusRow(from.row);
    else focusScroller(store);
    isMovingFocus = false;
    substitute = activeElementNear(screen);
    // Nothing can take the focus while the whole screen is hidden.
    if (!screen.contains(substitute)) remember(null);
  }

  function check(): void {
    if (!place) return;
    const holder = substitute ?? place.control;
    const focused = activeElementNear(screen);
    const isKeyboardBar = place.barName === "keyboard";
    const isLost = isKeyboardBar ? !isAvailable(holder) : !canHoldFocus(holder);
    const hasLeft = focused !== holder && !(isLost && (!focused || focused.matches("body")));
    if (hasLeft || screen.closest("[inert]") || !(isLost || substitute)) return remember(focused);

    const successor = successorOf(place, screen) ?? (isKeyboardBar ? lastField : undefined);
    if (successor) focus(successor);
    else if (isLost) focusSubstitute(place);
  }

  function acceptSubstitute(event: Event): void {
    // A key that is still held was meant for the control that has gone.
    if (substitute && (event as KeyboardEvent).repeat) event.preventDefault();
    else if (substitute) remember(activeElementNear(screen));
  }

  remember(activeElementNear(screen));
  return cleanUpAll(
    store.laidOut.subscribe(check),
    listen(
      screen,
      {
        focusin: (event) => remember(targetOf(event)),
        // Some browsers blur a control as it is disabled or removed, before any layout.
        focusout: ({ relatedTarget }) => relatedTarget ?? queueMicrotask(check),
        keydown: acceptSubstitute,
        pointerdown: acceptSubstitute,
      },
      { capture: true },
    ),
    () => (place = undefined),
  );
}
