import { isElement, isRightToLeft, listen, setAttribute } from "../../foundation/dom/elements.js";
import { activeElementNear, focus } from "../../foundation/dom/focus.js";
import { isComposing, isTextField, targetOf } from "../../foundation/dom/input.js";
import { asDefaultAction } from "../../foundation/dom/keys.js";
import type { Bar } from "../bar/bar.js";
import { FOCUSABLE, focusableIn, isDisabled, PRESSABLE } from "../store/markup.js";

/** A field, a slider or a select has its own use for the arrow keys. */
const needsArrows = (element: HTMLElement): boolean => !element.matches(PRESSABLE);

/**
 * The arrow keys move through a bar, and Tab passes it in one stop. A field is a stop of its own,
 * and so are the controls after it, since the arrows cannot carry the focus out of it.
 * Returns a function that gives the bar its tab stops, after its controls have changed.
 */
export function createRovingFocus(bar: Bar): () => void {
  const { row } = bar;
  let lastFocused: HTMLElement | undefined;
  const enabledControls = (focused?: HTMLElement): HTMLElement[] =>
    bar.shown
      .map(({ node }) => node)
      .filter(isElement)
      .flatMap(focusableIn)
      .filter((control) => {
        // A control with `aria-disabled` keeps the focus that it had, and the arrows lead on from it.
        if (control === focused) return true;
        return !isDisabled(control) && !(needsArrows(control) && control.tabIndex < 0);
      });

  function update(): void {
    const stretches: HTMLElement[][] = [[]];
    const controls = enabledControls();
    for (const control of controls) {
      if (needsArrows(control)) stretches.push([]);
      else stretches.at(-1)?.push(control);
    }
    for (const stretch of stretches) {
      const stop = lastFocused && stretch.includes(lastFocused) ? lastFocused : stretch[0];
      for (const control of stretch)
        setAttribute(control, "tabindex", control === stop ? "0" : "-1");
    }
  }

  function moveByKey(event: KeyboardEvent): void {
    const target = targetOf(event);
    const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!target || needsArrows(target) || isModified || isComposing(event)) return;
    const forward = isRightToLeft(row) ? -1 : 1;
    // In visual order: a status is placed among items that are declared before it.
    const xOf = (control: HTMLElement): number => control.getBoundingClientRect().x * forward;
    const controls = enabledControls(target).sort((a, b) => xOf(a) - xOf(b));
    const index = controls.indexOf(target);
    const next = { ArrowRight: index + forward, ArrowLeft: index - forward, Home: 0, End: -1 }[
      event.key
    ];
    if (next === undefined || index < 0) return;
    event.preventDefault();
    const control = controls.at(next % controls.length);
    focus(control);
    control?.scrollIntoView?.({ block: "nearest", inline: "nearest" });
  }

  listen(row, {
    keydown: asDefaultAction(moveByKey),
    focusin(event) {
      lastFocused = targetOf(event);
      update();
    },
    mousedown(event) {
      // Pressing a button must not end the typing, or a Done that shows only then would never get its click.
      const control = targetOf(event)?.closest<HTMLElement>(`${FOCUSABLE},label`);
      const isInField = control && row.contains(control) && needsArrows(control);
      if (!isInField && isTextField(activeElementNear(row))) event.preventDefault();
    },
  });
  return update;
}
