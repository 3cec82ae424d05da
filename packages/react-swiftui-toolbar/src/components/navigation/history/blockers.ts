interface TanStackHistory {
  location: { state: unknown };
  subscribe: (listener: () => void) => () => void;
  go: (delta: number, options: { ignoreBlocker: boolean }) => void;
}

/** Follows what a router's blocker does with the browser's Back and Forward. */
interface Blockers {
  /** Call it for each `popstate`. Returns whether a blocker has undone that traversal already. */
  hasUndone: (event: PopStateEvent) => boolean;
  /** Calls `onPass` once no blocker holds up the last traversal, and never if one undoes it. */
  afterBlockers: (onPass: (wasAsked: boolean) => void) => void;
  /** Whether the browser has moved, and a blocker may still undo that. */
  isUndecided: () => boolean;
  /** Call it from `history.go`. Returns whether that call is a blocker's, undoing a traversal. */
  detectUndo: () => boolean;
  /** Goes on with a traversal to which the user has just agreed, without asking again. */
  goUnasked: (delta: number) => void;
  dispose: () => void;
}

/**
 * React Router's blocker undoes a traversal during its `popstate`, before the stack hears of it.
 * TanStack Router's asks first, and only that router's own location shows that it is waiting.
 */
export function watchBlockers(view: Window): Blockers {
  const tanStack = (): TanStackHistory | undefined =>
    (view as { __TSR_ROUTER__?: { history?: TanStackHistory } }).__TSR_ROUTER__?.history;
  let handled: Event | undefined;
  let unsubscribe: (() => void) | undefined;

  // React may render, and run its effects, between a router's listener and the stack's.
  const isRoutersTurn = (): boolean => view.event?.type === "popstate" && view.event !== handled;
  const isUndecided = (): boolean => isRoutersTurn() || !!unsubscribe;

  function stopWaiting(): void {
    unsubscribe?.();
    unsubscribe = undefined;
  }

  return {
    hasUndone(event) {
      const isUndone = event === handled;
      handled = event;
      return isUndone;
    },
    afterBlockers(onPass) {
      stopWaiting();
      const router = tanStack();
      const state = view.history.state as { __TSR_index?: number } | null;
      if (!router || state?.__TSR_index === undefined || router.location.state === state) {
        return onPass(false);
      }
      unsubscribe = router.subscribe(() => {
        stopWaiting();
        // The router may report while React renders.
        queueMicrotask(() => onPass(true));
      });
    },
    isUndecided,
    detectUndo() {
      const isUndo = isUndecided();
      if (isRoutersTurn()) handled = view.event;
      stopWaiting();
      return isUndo;
    },
    goUnasked: (delta) => tanStack()?.go(delta, { ignoreBlocker: true }),
    dispose: stopWaiting,
  };
}
