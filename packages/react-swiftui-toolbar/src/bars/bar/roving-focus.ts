import { isRightToLeft, listen, setAttribute } from "../../foundation/dom/elements.js";
import {
  activeElementNear,
  focus,
  isComposing,
  isTextField,
  targetOf,
} from "../../foundation/dom/focus.js";
import { asDefaultAction } from "../../foundation/dom/keys.js";
import { FOCUSABLE, focusableIn, isDisabled, PRESSABLE } from "../store/markup.js";

export interface RovingFocus {
  /** Gives the bar its tab stops, after its controls have changed. */
  update: () => void;
  dispose: () => void;
}

/** A field, a slider or a select has its own use for the arrow keys. */
const needsArrows = (element: HTMLElement): boolean => !element.matches(PRESSABLE);

/**
 * The arrow keys move through a bar, and Tab passes it in one stop. A field is a stop of its own,
 * and so are the controls after it, since the arrows cannot carry the focus out of it.
 */
export function createRovingFocus(row: HTMLElement, showing: () => HTMLElement[]): RovingFocus {
  let lastFocused: HTMLElement | undefined;
  const enabledControls = (focused?: HTMLElement): HTMLElement[] =>
    showing()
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

  const dispose = listen(row, {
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
  return { update, dispose };
}
