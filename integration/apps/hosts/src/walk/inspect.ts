import { flushSync } from "react-dom";
import { frontScreens } from "./model";

// These read the page only through what the library documents: roles, names and data attributes.

export const nextFrame = (): Promise<unknown> => new Promise(requestAnimationFrame);

export function isUsable(element: Element): boolean {
  return (
    element.checkVisibility({ visibilityProperty: true }) &&
    !element.closest("[inert],[aria-hidden=true]")
  );
}

export function usable(selector: string, root: ParentNode = document): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(selector)].filter(isUsable);
}

export const nameOf = (element: Element): string =>
  element.getAttribute("aria-label") ?? element.textContent.trim();

/** Of every screen that is not covered, so that one which should be shows up as a fault. */
export const barControls = (): HTMLElement[] =>
  usable(":is([data-bar], [data-safe-area-bar]) button");

/** The last thing in each such screen, which has a context menu. */
export const lastRows = (): HTMLElement[] => usable("[data-row]");

export function pressEscape(): void {
  const event = new KeyboardEvent("keydown", { key: "Escape", bubbles: true, cancelable: true });
  flushSync(() => document.activeElement!.dispatchEvent(event));
}

/** Waits, a frame at a time, for a value. */
export async function until<Value>(what: string, read: () => Value): Promise<NonNullable<Value>> {
  for (let frame = 0; frame < 300; frame++) {
    const value = read();
    if (value) return value;
    await nextFrame();
  }
  throw new Error(`Waited in vain, on ${frontScreens().join(" and ")}, until ${what}`);
}

/** Opens the menu of a button or a row, and returns its rows. */
export async function openMenu(opener: HTMLElement): Promise<HTMLElement[]> {
  flushSync(() => opener.click());
  const menu = await until(`the menu of ${nameOf(opener)} opened`, () => {
    if (!isUsable(opener) || opener.ariaExpanded !== "true") {
      throw new Error(`A menu closed by itself, or lost its button: ${opener.outerHTML}`);
    }
    const element = document.getElementById(opener.getAttribute("aria-controls")!);
    return element && isUsable(element) ? element : undefined;
  });
  return usable("[role^=menuitem]", menu);
}

/** Opens a context menu as a right click does, and returns its rows. */
export async function openContextMenu(element: HTMLElement): Promise<HTMLElement[]> {
  const { x, y } = element.getBoundingClientRect();
  const click = { bubbles: true, cancelable: true, button: 2, clientX: x + 5, clientY: y + 5 };
  flushSync(() => element.dispatchEvent(new MouseEvent("contextmenu", click)));
  const menu = await until("the context menu opened", () => usable("[role=menu]")[0]);
  return usable("[role^=menuitem]", menu);
}

export async function closeMenus(): Promise<void> {
  await until("the menus closed", () => {
    if (usable("[role=menu]").length) pressEscape();
    return !usable("[role=menu]").length;
  });
  // Nobody presses again within the frame in which a menu closed.
  await nextFrame();
}

/** While a screen makes space for an inspector, its items are on their way into More or out of it. */
export async function settleWidths(): Promise<void> {
  const isResizing = (animation: Animation): boolean =>
    animation instanceof CSSTransition && animation.transitionProperty.startsWith("margin");
  if (document.getAnimations().some(isResizing)) await settle();
}

/** Ends each animation at once, and whatever follows from that. */
export async function settle(): Promise<void> {
  const running = (): Animation[] =>
    document
      .getAnimations()
      .filter(
        ({ playState, timeline }) => playState === "running" && timeline === document.timeline,
      );
  do {
    for (const animation of running()) animation.finish();
    await nextFrame();
    await nextFrame();
  } while (running().length);
}
