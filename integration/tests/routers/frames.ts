import type { Page } from "@playwright/test";

/** A screen as one frame paints it. */
export interface Painted {
  title: string;
  /** The names of the top bar's controls. */
  items: string[];
  /** The first link of its content. */
  firstLink: string;
  x: number;
  scrollTop: number;
}

/** Runs in the page. It keeps each frame's screens in `window.painted`, the live one first. */
export function recordFrames(): void {
  const shown = (parent: Element, selector: string) =>
    [...parent.querySelectorAll(selector)].filter((each) => each.checkVisibility());

  window.describeScreens = () =>
    [...document.querySelectorAll("[data-navigation-stack] > [data-screen]")].map((screen) => {
      // A page that this document has not shown is an empty screen.
      const content = screen.querySelector("[data-screen-content]") ?? screen;
      return {
        title: shown(screen, "h1")[0]?.textContent,
        items: shown(screen, "[data-bar=top] :is(a,button)").map(
          (item) => item.ariaLabel ?? item.textContent,
        ),
        firstLink: shown(content, "a")[0]?.getAttribute("href"),
        x: Math.round(content.getBoundingClientRect().x),
        scrollTop: Math.round(content.scrollTop + (screen.matches("[inert]") ? 0 : scrollY)),
      };
    });

  window.painted = [];
  requestAnimationFrame(function onFrame() {
    // The newest observer is the last script to run before the paint.
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      window.painted.push(window.describeScreens());
    });
    observer.observe(document.documentElement);
    requestAnimationFrame(onFrame);
  });
}

export const screensOf = (page: Page): Promise<Painted[]> =>
  page.evaluate(() => window.describeScreens());

/** The frames that have been painted since the last call. */
export const takeFrames = (page: Page): Promise<Painted[][]> =>
  page.evaluate(() => window.painted.splice(0));
