import { isTextField } from "../../foundation/dom/input.js";
import { findShowing, FOCUSABLE } from "../../bars/store/markup.js";
import { nameOf } from "../../foundation/dom/accessible-name.js";

/** Finds a control again in a page that has been rendered anew. */
export interface ControlId {
  /** A link's address, or any other control's accessible name. */
  name: string;
  /** Its place among those of that name. */
  nth: number;
}

const MAX_NAME_LENGTH = 200;

const nameFor = (control: HTMLElement): string =>
  (control.getAttribute("href") ?? nameOf(control)).slice(0, MAX_NAME_LENGTH);

function controlsNamed(screen: HTMLElement, name: string): HTMLElement[] {
  return findShowing(screen, FOCUSABLE).filter(
    (control) =>
      !control.matches(".tb-scroller") &&
      nameFor(control) === name &&
      // Next keeps earlier pages in the document, hidden.
      control.checkVisibility?.() !== false &&
      // A field would bring up the keyboard.
      !isTextField(control),
  );
}

export function identifyControl(screen: HTMLElement, control: HTMLElement): ControlId | undefined {
  if (control.matches(".tb-scroller")) return;
  const name = nameFor(control);
  const nth = controlsNamed(screen, name).indexOf(control);
  return nth < 0 ? undefined : { name, nth };
}

export function findControl(screen: HTMLElement, id: ControlId): HTMLElement | undefined {
  const controls = controlsNamed(screen, id.name);
  return controls[id.nth] ?? controls.at(-1);
}
