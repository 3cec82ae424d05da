import { cleanUpAll, isElement, listen } from "../dom/elements.js";
import { targetOf } from "../dom/input.js";
import { countPageChanges } from "./page-changes.js";
import { refCounted } from "./ref-counted.js";

/** From the first release to the second press. */
const DOUBLE_PRESS_MS = 450;
const SAME_PLACE_PX = 30;
/** No finger lifts as quickly as this. */
const SCRIPTED_TAP_MS = 30;
/** A test that imitates a double tap moves its second half less than this. */
const WOBBLE_PX = 10;

const CONTROL =
  "a,button,input,select,textarea,label,summary,[role^=menuitem],[role=button],[role=link]," +
  "[role=option],[role=tab],[role=switch],[role=checkbox],[role=radio],[role=combobox]";

/** What a press landed on, as it was then. */
interface Press {
  event: PointerEvent;
  control: Element;
  label: string | undefined;
  /** The screen content that holds it, if any. */
  content: Element | null;
  isInLibrary: boolean;
  pageChanges: number;
}

const controlOf = (element: Element): Element => element.closest(CONTROL) ?? element;

const distance = (a: MouseEvent, b: MouseEvent): number =>
  Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

/** React reuses one button for Edit and Done. A count or a pressed state makes no new control. */
function labelInBar(control: Element): string | undefined {
  if (!control.matches("[data-bar] :is(a,button):not([aria-pressed],[aria-checked])")) return;
  return (control.getAttribute("aria-label") ?? control.textContent).replace(/[\d\s]/g, "");
}

function readPress(event: PointerEvent, target: Element): Press {
  const control = controlOf(target);
  const isInLibrary = event.composedPath().some((at) => isElement(at) && at.matches(".tb-root"));
  const content = target.closest("[data-bar]") ? null : target.closest(".tb-body");
  const pageChanges = countPageChanges();
  return { event, control, label: labelInBar(control), content, isInLibrary, pageChanges };
}

const hasPageChangedSince = (press: Press): boolean => press.pageChanges !== countPageChanges();

/** Whether the second press has landed on something that took the place of the first one's target. */
function isMisdirected(first: Press, second: Press): boolean {
  if (hasPageChangedSince(first)) return true;
  if (first.control === second.control) return first.label !== second.label;
  // Content that redraws itself as it is selected still gets its double click.
  if (first.content && first.content === second.content && !second.control.matches(CONTROL)) {
    return false;
  }
  // If the first target is still there, the second press was meant for its neighbour.
  const root = second.control.getRootNode() as Document | ShadowRoot;
  const hit = root.elementFromPoint(first.event.clientX, first.event.clientY);
  return !hit || controlOf(hit) !== first.control;
}

const isMoving = ({ playState }: Animation): boolean => playState === "running";

/** Whether a tap is where a test would aim: at a centre, or at one that has since moved on. */
function isAimed({ event, control }: Press, offset: number): boolean {
  const mayHaveMoved = offset >= WOBBLE_PX && control.matches(CONTROL);
  return event.composedPath().some((at) => {
    if (!isElement(at)) return false;
    if (mayHaveMoved && at.getAnimations().some(isMoving)) return true;
    const { x, y, width, height } = at.getBoundingClientRect();
    return Math.hypot(x + width / 2 - event.clientX, y + height / 2 - event.clientY) < 1;
  });
}

function discard(event: Event): void {
  event.stopImmediatePropagation();
  // A cancelled `touchstart` would keep the finger from scrolling.
  if (event.cancelable && event.type !== "touchstart") event.preventDefault();
}

function watchPresses(view: Window): () => void {
  let current: Press | undefined;
  let previous: { press: Press; releasedAt: number } | undefined;
  /** Set while the current press may be the second half of a double press. */
  let verdict: "undecided" | "discarded" | undefined;
  /** The first half of a double press whose second half has been let through. */
  let repeated: Press | undefined;
  let stopWatchingTouchEnd: (() => void) | undefined;

  function pointerdown(event: PointerEvent): void {
    const target = targetOf(event);
    if (!event.isTrusted || !target) return;
    stopWatchingTouchEnd?.();
    verdict = repeated = undefined;
    current = event.isPrimary && !event.button ? readPress(event, target) : undefined;
    if (!current || !previous) return;
    const first = previous.press;
    const offset = distance(first.event, event);
    const isSecond =
      first.event.pointerType === event.pointerType &&
      event.timeStamp - previous.releasedAt < DOUBLE_PRESS_MS &&
      offset < SAME_PLACE_PX &&
      (first.isInLibrary || current.isInLibrary);
    if (!isSecond) return;
    if (!isMisdirected(first, current)) {
      repeated = first;
      return;
    }

    if (event.pointerType === "mouse") {
      // Only the `mousedown` that follows has the click count, so this waits for it.
      verdict = "undecided";
      return event.stopImmediatePropagation();
    }
    // A tap's click count is no help: iOS leaves it at 1, and Chromium counts a test's taps too.
    // Those are told by moving to an element's very centre, and lifting at once.
    verdict = offset >= 1 && isAimed(current, offset) ? "undecided" : "discarded";
    if (verdict === "discarded") discard(event);
    // Cancelling this cancels the tap's mouse events, its focus and its click.
    stopWatchingTouchEnd = listen(view, { touchend: follow }, { capture: true, passive: false });
  }

  function mousedown(event: MouseEvent): void {
    const held = current?.event;
    if (verdict !== "undecided" || held?.pointerType !== "mouse") return follow(event);
    verdict = event.detail > 1 ? "discarded" : undefined;
    // As in the browser, a cancelled `pointerdown` has no `mousedown`.
    if (verdict || !targetOf(event)?.dispatchEvent(new PointerEvent(held.type, held))) {
      discard(event);
    }
  }

  function pointerup(event: PointerEvent): void {
    if (!event.isTrusted || !current) return;
    const { timeStamp } = event;
    const hasRested = timeStamp - current.event.timeStamp > SCRIPTED_TAP_MS;
    if (verdict === "undecided") verdict = hasRested ? "discarded" : undefined;
    // A discarded press does not renew the wait, so that steady pressing gets through.
    if (verdict) return discard(event);
    const isDrag = distance(current.event, event) > SAME_PLACE_PX;
    previous = isDrag ? undefined : { press: current, releasedAt: timeStamp };
  }

  /** A key's click has no count, and a screen reader's comes with no press of its own. */
  function follow(event: UIEvent): void {
    if (verdict !== "discarded" || !event.isTrusted || !previous) return;
    const isKey = event.type === "click" && !event.detail;
    if (!isKey && event.timeStamp - previous.releasedAt < 3 * DOUBLE_PRESS_MS) discard(event);
  }

  /** A router may show the page that the first press asked for while the second is down. */
  function click(event: MouseEvent): void {
    const first = repeated;
    if (!first || !event.isTrusted) return follow(event);
    repeated = undefined;
    const isDouble = event.detail > (first.event.pointerType === "mouse" ? 1 : 0);
    if (isDouble && hasPageChangedSince(first)) discard(event);
  }

  return cleanUpAll(
    listen(
      view,
      { pointerdown, mousedown, pointerup, mouseup: follow, click, dblclick: follow },
      { capture: true },
    ),
    listen(view, { touchstart: follow }, { capture: true, passive: true }),
    () => stopWatchingTouchEnd?.(),
  );
}

/**
 * Discards the second half of a double click or double tap when the first has changed what is under
 * the pointer. Returns a function that stops doing so.
 */
export const guardSecondPress = /* @__PURE__ */ refCounted(watchPresses);
