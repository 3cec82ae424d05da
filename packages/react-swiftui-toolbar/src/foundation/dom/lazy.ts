import { useEffect, useReducer, useSyncExternalStore } from "react";
import { useSettings } from "../settings/settings.js";
import { listen } from "./elements.js";
import { subscribeToNothing, useStableCallback } from "./hooks.js";

/** Code that stays out of the first download. */
export interface LazyModule<Module> {
  /** The module, once it has loaded. */
  current?: Module;
  /** After a failure, the next call tries again. */
  load: () => Promise<Module>;
  /** Loads just after the next paint, so that the code is there before a tap. */
  preload: () => void;
}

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
      (loading ??= importModule()
        .then((module) => {
          // Vite resolves a failed import with nothing if the app cancels `vite:preloadError`.
          if (!module) throw new Error("Failed to load a module");
          return (lazy.current = module);
        })
        .catch((error: unknown) => {
          loading = undefined;
          throw error;
        })),
    preload() {
      if (loading || isScheduled) return;
      isScheduled = true;
      afterPaint(() => {
        isScheduled = false;
        // Older browsers cache a failed import until the page reloads, so none is risked offline.
        // Any other failure is harmless here: whoever needs the module loads it again.
        if (navigator.onLine) lazy.load().catch(() => {});
      });
    },
  };
  return lazy;
}

/**
 * Calls `start` once the module has loaded. A failed import goes to `onError` once, and is retried
 * when the network comes back and on each press or key. Returns a function that stops the wait, or
 * runs the clean-up that `start` returned.
 */
export function whenLoaded<Module>(
  lazy: LazyModule<Module>,
  start: (code: Module) => (() => void) | void,
  onError?: (error: unknown) => void,
): () => void {
  let isCancelled = false;
  let stop: (() => void) | void;
  const waitToRetry = (error: unknown): void => {
    if (isCancelled) return;
    stop = listen(window, { online: attempt, pointerdown: attempt, keydown: attempt });
    onError?.(error);
    onError = undefined;
  };
  const attempt = (): void => {
    if (isCancelled) return;
    stop?.();
    stop = lazy.current ? start(lazy.current) : void lazy.load().then(attempt, waitToRetry);
  };
  attempt();
  return () => {
    isCancelled = true;
    stop?.();
  };
}

/**
 * The module, if it has loaded. It is imported while it `isNeeded`. A failure goes to `onError`, and
 * then to the app's `onLoadError`.
 */
export function useLazyModule<Module>(
  lazy: LazyModule<Module>,
  isNeeded: boolean,
  onError?: () => void,
): Module | undefined {
  const { onLoadError = globalThis.reportError ?? console.error } = useSettings();
  const [, render] = useReducer((count: number) => count + 1, 0);
  // The server rendered without the module, so hydration must too, even if it has loaded since.
  const module = useSyncExternalStore(
    subscribeToNothing,
    () => lazy.current,
    () => undefined,
  );
  const fail = useStableCallback((error: unknown) => {
    onError?.();
    onLoadError(error);
  });
  const isWaiting = isNeeded && !module;
  useEffect(
    () => (isWaiting ? whenLoaded(lazy, render, fail) : undefined),
    [lazy, isWaiting, fail],
  );
  return module;
}
