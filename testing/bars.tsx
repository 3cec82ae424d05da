import type { ReactElement } from "react";
import { Button, type ButtonProps } from "react-swiftui-toolbar";
import { page, type Locator } from "vitest/browser";

export const DOT: ReactElement = (
  <svg viewBox="0 0 24 24">
    <circle cx="12" cy="12" r="8" />
  </svg>
);

export function IconButton(props: ButtonProps): ReactElement {
  return <Button icon={DOT} {...props} />;
}

/** One icon button for each letter, named after it. */
export function iconButtons(letters: string): ReactElement[] {
  return [...letters].map((letter) => <IconButton key={letter}>{letter}</IconButton>);
}

export const button = (name: string): Locator => page.getByRole("button", { name, exact: true });

export const menuRow = (name: string): Locator => page.getByRole("menuitem", { name, exact: true });

export const nameOf = (element: Element | null): string =>
  element?.getAttribute("aria-label") ?? element?.textContent ?? "";

export const rectOf = (target: Locator | string): DOMRect => {
  const element = typeof target === "string" ? document.querySelector(target) : target.element();
  if (!element) throw new Error(`Nothing matches ${String(target)}.`);
  return element.getBoundingClientRect();
};

/** The buttons that show in a bar, from left to right. */
export function buttonsIn(bar = "top"): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(`[data-bar=${bar}] button`)]
    .filter((each) => each.checkVisibility())
    .sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x);
}

export const namesIn = (bar = "top"): string[] => buttonsIn(bar).map(nameOf);

export const rowNames = (): string[] =>
  [...document.querySelectorAll("[role=menu][data-state=open] [role^=menuitem]")].map(nameOf);

/** The names of the buttons that each capsule of a bar lies behind, from left to right. */
export function capsulesIn(bar = "top"): string[][] {
  return [...document.querySelectorAll(`[data-bar=${bar}] [data-capsule]`)]
    .map((capsule) => capsule.getBoundingClientRect())
    .sort((a, b) => a.x - b.x)
    .map(({ left, right }) =>
      buttonsIn(bar)
        .filter((each) => {
          const box = each.getBoundingClientRect();
          return box.left > left - 1 && box.right < right + 1;
        })
        .map(nameOf),
    );
}
