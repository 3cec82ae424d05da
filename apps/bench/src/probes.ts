/** What the benchmark can ask of every page. */
interface Probes {
  /** Resolves just after the next frame's work on the main thread. */
  nextFrame: () => Promise<void>;
  /** Resolves just after the first frame that begins with `condition` true. */
  frameWhen: (condition: () => unknown) => Promise<void>;
  /** Resolves when no animation has run for two frames. */
  rest: () => Promise<void>;
}

declare global {
  interface Window {
    probes: Probes;
  }
}

interface ElementTiming extends PerformanceEntry {
  identifier: string;
  renderTime: number;
}

/** Runs in the page, before its own scripts, and so can use nothing outside itself. */
export function installProbes(): void {
  const frameWhen = (condition: () => unknown): Promise<void> =>
    new Promise((resolve, reject) => {
      const deadline = performance.now() + 180_000;
      const check = (): void => {
        if (condition()) {
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => resolve(port1.close());
          port2.postMessage(null);
        } else if (performance.now() < deadline) requestAnimationFrame(check);
        else reject(new Error(`The page never came to ${String(condition)}.`));
      };
      requestAnimationFrame(check);
    });

  window.probes = {
    frameWhen,
    nextFrame: () => frameWhen(() => true),
    rest() {
      let stillFrames = 0;
      return frameWhen(() => {
        const isMoving = document.getAnimations().some(({ playState }) => playState === "running");
        stillFrames = isMoving ? 0 : stillFrames + 1;
        return stillFrames >= 2;
      });
    },
  };
}

/** Runs in the page too, and logs the time at which the last of these `<Timed>` titles was presented. */
export function reportPaint(titles: string[]): void {
  const times = new Map<string, number>();
  new PerformanceObserver((list) => {
    for (const { identifier, renderTime } of list.getEntries() as ElementTiming[]) {
      if (!times.has(identifier)) times.set(identifier, renderTime);
    }
    if (titles.every((title) => times.has(title)))
      console.info("painted", Math.max(...times.values()));
  }).observe({ type: "element", buffered: true });
}
