import { adoptStyles } from "../../foundation/dom/adopt-styles.js";
import { cleanUpAll, listen, setAttribute, windowOf } from "../../foundation/dom/elements.js";
import type { Emitter } from "../../foundation/dom/emitter.js";
import { focus } from "../../foundation/dom/focus.js";
import { isComposing, targetOf } from "../../foundation/dom/input.js";
import { layoutViewportOf, watchKeyboardInset } from "../../foundation/dom/keyboard-inset.js";
import { asDefaultAction } from "../../foundation/dom/keys.js";
import { scrollportOf } from "../screen/scrollport.js";
import { FOCUSABLE, findShowing, isDisabled } from "../store/markup.js";
import type { ScreenElements } from "../store/store.js";
import css from "./keyboard.css?inline";
import { watchTyping } from "./typing.js";

/** The box that a screen's bars lie along: its own, or the viewport where the document scrolls. */
function boxOf(scroller: HTMLElement): DOMRect {
  const isOwn = scrollportOf(scroller) === scroller;
  return isOwn ? scroller.getBoundingClientRect() : layoutViewportOf(windowOf(scroller));
}

/** Scrolls the caret clear of the bars, which the browser knows nothing of. */
function revealCaret(field: HTMLElement, scroller: HTMLElement): void {
  if (!scroller.contains(field) || field.closest(".tb-strips")) return;
  const style = getComputedStyle(scroller);
  const box = boxOf(scroller);
  const top = box.top + parseFloat(style.scrollPaddingTop);
  const bottom = box.bottom - parseFloat(style.scrollPaddingBottom);

  const selection = field.ownerDocument.getSelection();
  const range =
    field.isContentEditable && selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  const caret = [...(range?.getClientRects() ?? [])].at(-1) ?? field.getBoundingClientRect();
  // In a field taller than the visible area the browser follows the caret itself, by the scroll padding.
  if (caret.bottom > bottom && caret.height <= bottom - top)
    scrollportOf(scroller).scrollTop += caret.bottom - bottom;
}

/** Rests the lowest bars on the on-screen keyboard, and puts the keyboard bar next in the tab order. */
export function supportKeyboard(
  { screen, scroller, bottomBars }: ScreenElements,
  laidOut: Emitter,
  onTypingChange: (isTyping: boolean) => void,
): () => void {
  adoptStyles(screen, css);
  const typing = watchTyping(screen, () => onTypingChange(!!typing.field()));
  const keyboardBar = (): HTMLElement | null => bottomBars.querySelector("[data-bar=keyboard]");
  const tabStops = (): HTMLElement[] => {
    const bar = keyboardBar();
    return bar
      ? findShowing(bar, FOCUSABLE).filter((each) => each.tabIndex >= 0 && !isDisabled(each))
      : [];
  };
  const reveal = (): void => {
    const field = typing.field();
    if (field) revealCaret(field, scroller);
  };

  function enterBar(event: KeyboardEvent): void {
    const isPlainTab =
      event.key === "Tab" && !event.shiftKey && !event.defaultPrevented && !isComposing(event);
    const [first] = isPlainTab && targetOf(event) === typing.field() ? tabStops() : [];
    if (!first) return;
    event.preventDefault();
    focus(first);
  }

  function leaveBar(event: KeyboardEvent): void {
    const target = targetOf(event);
    if (!target || !keyboardBar()?.contains(target)) return;
    const stops = tabStops();
    const isTab = event.key === "Tab";
    if (event.key === "Escape" || (isTab && event.shiftKey && target === stops[0])) {
      event.preventDefault();
      focus(typing.field());
    } else if (isTab && !event.shiftKey && target === stops.at(-1)) {
      // The browser's own Tab goes on from the field, and must pass the bar by this once.
      focus(typing.field());
      for (const stop of stops) stop.tabIndex = -1;
      setTimeout(() => stops.forEach((stop) => (stop.tabIndex = 0)));
    }
  }

  let revealed: HTMLElement | undefined;
  function followLayout(): void {
    setAttribute(screen, "data-typing-in-bar", bottomBars.contains(typing.field() ?? null));
    if (revealed !== typing.field()) reveal();
    revealed = typing.field();
  }

  if (typing.field()) onTypingChange(true);
  followLayout();
  return cleanUpAll(
    typing.dispose,
    laidOut.subscribe(followLayout),
    watchKeyboardInset(
      screen,
      ({ isUp, bottom }) => {
        screen.style.setProperty("--_keyboard", `${bottom}px`);
        setAttribute(screen, "data-keyboard", isUp && (bottom ? "over" : "under"));
        reveal();
      },
      () => boxOf(scroller),
    ),
    // On the window, so that an editor that takes Tab for itself has had its say.
    listen(windowOf(screen), { keydown: enterBar }),
    listen(bottomBars, { keydown: asDefaultAction(leaveBar) }),
    listen(scroller, { input: reveal }),
  );
}
