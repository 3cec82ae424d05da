import { DATA_BACK_ACTION } from "../../../foundation/protocol.js";

/** Set while the browser's Back presses a button. */
let press: { goesBack: boolean } | undefined;

/** The `BackButton` of a stack's front screen, if it has an action of its own and is not a link. */
export function findBackAction(root: HTMLElement): HTMLElement | undefined {
  return [...root.querySelectorAll<HTMLElement>(`[${DATA_BACK_ACTION}]:not([href])`)].find(
    (button) => {
      const screen = button.closest("[data-screen]");
      return screen?.parentElement === root && !screen.hasAttribute("inert");
    },
  );
}

/** Presses the front screen's `BackButton`. Returns whether that decides if the screen is popped. */
export function pressBackButton(root: HTMLElement): boolean {
  const button = findBackAction(root);
  const current = (press = { goesBack: false });
  button?.click();
  press = undefined;
  return !!button && !current.goesBack;
}

export const isPressingBack = (): boolean => !!press;

/** A button that answers the browser's Back with `history.back()` asks for the step already taken. */
export function absorbBack(): boolean {
  if (press) press.goesBack = true;
  return !!press;
}
