/** What a tap opens, as selectors. */
export interface Opened {
  surface: string;
  /** The surface itself, if `surface` is only its shadow host. */
  shadowPart?: string;
  /** It is usable once `container` holds `content` and the focus. Some libraries move no focus. */
  usable?: { container: string; content: string };
}

/** Milliseconds from the lift of the finger. */
export interface Response {
  visible: number;
  usable?: number;
}

interface TapProbe {
  isShowing: (opened: Opened) => boolean;
  /** Logs the `Response` to the next tap. */
  reportNextTap: (opened: Opened) => void;
  /** The longest task to end after `time`, or 0: the browser reports none under 50 ms. */
  longestTaskSince: (time: number) => number;
}

declare global {
  interface Window {
    tapProbe: TapProbe;
  }
}

/** Runs in the page, before its own scripts, and so can use nothing outside itself. */
export function installTapProbe(): void {
  const longTasks: PerformanceEntry[] = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({
    type: "longtask",
  });

  const hasFill = (element: Element): boolean =>
    [null, "::before", "::after"].some((pseudo) => {
      const style = getComputedStyle(element, pseudo);
      if (pseudo && style.content === "none") return false;
      const isClear = /^rgba\(.*, 0\)$|\/ 0\)$/.test(style.backgroundColor);
      return !isClear || style.backgroundImage !== "none" || style.backdropFilter !== "none";
    });

  const isAnimating = (surface: Element): boolean =>
    (surface.getRootNode() as Document | ShadowRoot)
      .getAnimations()
      .some(({ playState, effect }) => {
        const { target } = effect as KeyframeEffect;
        return playState === "running" && (surface.contains(target) || target?.contains(surface));
      });

  function isShowing({ surface: selector, shadowPart }: Opened): boolean {
    const host = document.querySelector<HTMLElement>(selector);
    const surface = shadowPart ? host?.shadowRoot?.querySelector<HTMLElement>(shadowPart) : host;
    if (!surface?.offsetWidth || !surface.offsetHeight) return false;

    const { top, right, bottom, left } = surface.getBoundingClientRect();
    const widthInView = Math.min(right, innerWidth) - Math.max(left, 0);
    const heightInView = Math.min(bottom, innerHeight) - Math.max(top, 0);
    // An entrance may start at the viewport's edge, with no size, or transparent.
    const isEntering = isAnimating(surface);
    if (Math.min(widthInView, heightInView) < (isEntering ? -1 : 1)) return false;
    return [surface, ...surface.querySelectorAll("*")].some(
      (part) =>
        part.checkVisibility({ visibilityProperty: true, opacityProperty: !isEntering }) &&
        hasFill(part),
    );
  }

  function isUsable({ usable }: Opened): boolean {
    if (!usable) return true;
    const container = document.activeElement?.closest(usable.container);
    return Boolean(container?.querySelector(usable.content));
  }

  /**
   * Calls `read` in every frame until it returns true. A new ResizeObserver is called after the
   * frame's own style and layout, so reading there forces neither.
   */
  function readFrames(read: () => boolean): void {
    requestAnimationFrame(() => {
      const observer = new ResizeObserver(() => {
        observer.disconnect();
        if (!read()) readFrames(read);
      });
      observer.observe(document.documentElement);
    });
  }

  /** Its priority puts it ahead of whatever a library has queued for after the frame. */
  const endOfFrame = (): Promise<number> =>
    scheduler.postTask(() => performance.now(), { priority: "user-blocking" });

  const next = (type: string): Promise<number> =>
    new Promise((resolve) =>
      addEventListener(type, (event) => resolve(event.timeStamp), { capture: true, once: true }),
    );

  async function timeNextTap(opened: Opened): Promise<Response> {
    const lift = next("pointerup");
    await next("pointerdown");
    let visible: Promise<number> | undefined;
    const usable = await new Promise<number>((resolve) => {
      readFrames(() => {
        if (!visible && isShowing(opened)) visible = endOfFrame();
        const isDone = visible !== undefined && isUsable(opened);
        if (isDone) resolve(endOfFrame());
        return isDone;
      });
    });
    const start = await lift;
    const since = (time = NaN): number => Math.max(0, time - start);
    return { visible: since(await visible), usable: opened.usable && since(usable) };
  }

  window.tapProbe = {
    isShowing,
    reportNextTap(opened) {
      if (isShowing(opened)) throw new Error(`${opened.surface} shows before the tap.`);
      void timeNextTap(opened).then((response) => console.info("tapped", JSON.stringify(response)));
    },
    longestTaskSince: (time) =>
      Math.max(
        0,
        ...longTasks
          .filter(({ startTime, duration }) => startTime + duration > time)
          .map(({ duration }) => duration),
      ),
  };
}
