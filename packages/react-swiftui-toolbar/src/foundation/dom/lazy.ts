import { useEffect, useReducer } from "react";

/** Code that stays out of the first download. */
export interface LazyModule<Module> {
  /** The module, once it has loaded. */
  current?: Module;
  /** After a failure, the next call tries again. */
  load: () => Promise<Module>;
  /** Loads just after the next paint, so that the code is there before a tap. */
  preload: () => void;
}

const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 8000;

/** Runs `task` just after the next paint. Returns a function that cancels it. */
export function afterPaint(task: () => void): () => void {
  let isCancelled = false;
  const nextFrame =
    typeof requestAnimationFrame === "function" ? requestAnimationFrame : setTimeout;
  nextFrame(() => setTimeout(() => isCancelled || task()));
  return () => {
    isCancelled = true;
  };
}

export function lazyModule<Module>(importModule: () => Promise<Module>): LazyModule<Module> {
  let loading: Promise<Module> | undefined;
  let isScheduled = false;
  const lazy: LazyModule<Module> = {
    load: () =>
      (loading ??= importModule().then(
        (module) => (lazy.current = module),
        (error: unknown) => {
          loading = undefined;
          throw error;
        },
      )),
    preload() {
      if (loading || isScheduled) return;
      isScheduled = true;
      afterPaint(() => {
        isScheduled = false;
        // A failure here is harmless: whoever needs the module loads it again.
        lazy.load().catch(() => {});
      });
    },
  };
  return lazy;
}

/**
 * Starts something once its code has arrived, and fetches that until it does. Returns a function
 * that stops the wait, or runs the clean-up that `start` returned.
 */
export function whenLoaded<Module>(
  lazy: LazyModule<Module>,
  start: (code: Module) => (() => void) | void,
): () => void {
  let isCancelled = false;
  let stop: (() => void) | void;
  let delay = FIRST_RETRY_MS;
  const retry = (): void => {
    setTimeout(attempt, delay);
    delay = Math.min(delay * 2, LONGEST_RETRY_MS);
  };
  const attempt = (): void => {
    if (isCancelled) return;
    if (lazy.current) stop = start(lazy.current);
    else lazy.load().then(attempt, retry);
  };
  attempt();
  return () => {
    isCancelled = true;
    stop?.();
  };
}

/** The module, if it has loaded. While it `isNeeded`, it is fetched until it arrives. */
export function useLazyModule<Module>(
  lazy: LazyModule<Module>,
  isNeeded: boolean,
): Module | undefined {
  const [, render] = useReducer((count: number) => count + 1, 0);
  const module = lazy.current;
  const isWaiting = isNeeded && !module;
  useEffect(() => (isWaiting ? whenLoaded(lazy, render) : undefined), [lazy, isWaiting]);
  return module;
}
