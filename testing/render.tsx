import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

export interface Rendered {
  container: HTMLElement;
  rerender: (next: ReactNode) => void;
  unmount: () => void;
}

const mounted = new Set<Rendered>();

/** Renders as an app does, with no `act`, so that browser tests see React's real timing. */
export function render(ui: ReactNode): Rendered {
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  const rendered: Rendered = {
    container,
    rerender: (next) => flushSync(() => root.render(next)),
    unmount() {
      root.unmount();
      container.remove();
      mounted.delete(rendered);
    },
  };
  mounted.add(rendered);
  rendered.rerender(ui);
  return rendered;
}

export function unmountAll(): void {
  for (const rendered of mounted) rendered.unmount();
}

/** Resolves when the next frame has been laid out and painted. */
export function nextFrame(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** Resolves when every animation that has an end has reached it. */
export async function animationsDone(): Promise<void> {
  const isRunning = (animation: Animation): boolean =>
    animation.playState === "running" && animation.effect?.getComputedTiming().endTime !== Infinity;
  do await nextFrame();
  while (document.getAnimations().some(isRunning));
}
