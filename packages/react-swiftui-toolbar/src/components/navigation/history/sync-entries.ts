import { flushSync } from "react-dom";
import { cleanUpAll, listen, windowOf } from "../../../foundation/dom/elements.js";
import { isEqual } from "../path/is-equal.js";
import { absorbBack, isPressingBack, pressBackButton } from "./back-action.js";
import { watchBlockers } from "./blockers.js";
import { createHistoryEntries, depthOf, pageOf, placeAt, type Place } from "./history-entry.js";
import type { HistoryStack } from "./history.js";
import { guardPage } from "./page-guard.js";
import { patchHistory } from "./patch-history.js";
import { withoutMotion } from "./without-motion.js";

/** How long the app may take over a change before it counts as refused. */
const REFUSAL_MS = 150;
/** A traversal that the browser drops sends no event. */
const TRAVERSAL_MS = 1000;

/** A traversal, as it was when the browser made it. */
interface Move {
  /** 0 unless it began and ended among this stack's entries. */
  steps: number;
  shownDepth: number;
  /** Whether a handler of the app made it, which has decided to leave already. */
  isByApp: boolean;
}

/**
 * Keeps one history entry for each pushed screen and each open presentation, with two exceptions.
 *
 * - A traversal cancels any navigation that is under way, and nothing says when a router has one. So a
 *   presentation that closes leaves its entry unused: the next one takes it, and Back and Forward skip it.
 * - Chrome's Back skips a page that adds an entry after a traversal, with no input since. So a refused
 *   Back returns to the entry that it left, and a dialog that it opens gets none.
 */
export function syncEntries(stack: HistoryStack): () => void {
  const { root, presentations } = stack;
  const view = windowOf(root);
  const entries = createHistoryEntries(view, root.id);
  const blockers = watchBlockers(view);
  const guard = guardPage(view, () => stack.page, holdEntry);
  const shown = (): Place => ({ path: stack.getPath(), presentations: presentations.size });
  // An entry of any other page is for the stack that a router is about to show there.
  const ownPages = new Set([pageOf(view)]);
  let recorded: Place = { path: [], presentations: 0 };
  let position = entries.position();
  let isConnected = true;
  let timer: number | undefined;
  /** A traversal under way that must not change the stack: its own, or a blocker's way back. */
  let traversal: "own" | "undo" | undefined;
  /** The steps of a Back that the app has not accepted yet. */
  let unansweredSteps = 0;
  /** Where the traversal that a blocker has undone leads, if the user proceeds. */
  let blockedDepth: number | undefined;
  /** The `BackButton` that a Back has come up against, while the browser returns to its entry. */
  let askingButton: HTMLElement | undefined;
  let hasInput = true;
  let isNextByApp = false;

  function later(action: () => void, delay?: number): void {
    view.clearTimeout(timer);
    timer = view.setTimeout(action, delay);
  }

  function expectTraversal(type: typeof traversal): void {
    traversal = type;
    later(endTraversal, TRAVERSAL_MS);
  }

  function endTraversal(): void {
    view.clearTimeout(timer);
    // A blocker would undo a second attempt too.
    const mode = traversal === "undo" ? "stay" : "defer";
    const button = askingButton;
    traversal = askingButton = undefined;
    record(mode);
    // A task later, when the router is done with the traversal.
    if (button) view.setTimeout(() => pressPageButton(button));
  }

  /** Adds the unused entry that keeps the browser's Back on a router's page. */
  function holdEntry(): void {
    const isBusy = traversal || unansweredSteps || blockers.isUndecided();
    if (isBusy || presentations.size || entries.countOwn()) return;
    entries.replace({ path: [], presentations: 0 });
    entries.push({ path: [], presentations: 1 });
    position = entries.position();
  }

  /** Returns to that entry before `button` is pressed, since a traversal would cancel its navigation. */
  function returnToHeldEntry(steps: number, button?: HTMLElement): void {
    askingButton = button;
    expectTraversal("own");
    entries.go(steps);
  }

  function pressPageButton(button: HTMLElement): void {
    if (button !== guard.findButton()) return;
    button.click();
    // That click was nobody's input.
    hasInput = false;
    guard.pause();
  }

  /** How many unused entries there are in a row, up to the current one. */
  function countUnused(shownDepth = depthOf(shown())): number {
    const entry = entries.read();
    return entry ? Math.max(0, Math.min(depthOf(entry) - shownDepth, entries.countOwn())) : 0;
  }

  /** Brings the history to what the stack shows. `mode` says what to do if that takes going back. */
  function record(mode: "defer" | "traverse" | "stay" = "defer"): void {
    if (!isConnected || traversal || blockers.isUndecided()) return;
    const place = shown();
    const entry = entries.read();
    const from = depthOf(entry ?? recorded);
    const to = depthOf(place);
    const stepsForward = Math.min(to - from, unansweredSteps);
    const unused = Math.min(countUnused(), view.history.length - 1);
    recorded = place;
    unansweredSteps = 0;

    if (stepsForward > 0) {
      expectTraversal("own");
      entries.go(stepsForward);
    } else if (unused && !entry?.presentations && mode !== "stay") {
      // The click that popped may be on a link, which has to be followed first.
      if (mode === "defer") return later(() => record("traverse"));
      expectTraversal("own");
      entries.go(-unused);
    } else if (entry || to > from) {
      ownPages.add(pageOf(view));
      const here = placeAt(Math.min(from, to) + unused, place);
      if (!isEqual(entry, here)) entries.replace(here);
      const last = hasInput ? to : place.path.length;
      for (let depth = from + 1; depth <= last; depth++) entries.push(placeAt(depth, place));
    }
    position = entries.position();
  }

  /** Asks the stack to show a place. With `asks`, a `BackButton` that has an action decides. */
  function show({ path, presentations: count }: Place, asks = false): void {
    later(record, REFUSAL_MS);
    flushSync(() => {
      for (const close of [...presentations].slice(count).reverse()) close();
    });
    const { length } = stack.getPath();
    const isUpToButton =
      asks && path.length < length && flushSync(() => pressBackButton(stack.root));
    if (isUpToButton && stack.getPath().length >= length) return;
    flushSync(() => stack.updatePath(() => path));
  }

  /** Follows the browser to its current entry. */
  function follow({ steps, shownDepth, isByApp }: Move, hasAgreed: boolean): void {
    const entry = entries.read();
    const place = shown();
    const earlierSteps = unansweredSteps;
    position = entries.position();
    recorded = place;
    unansweredSteps = 0;
    const hasScreens = entry?.path.length || place.path.length;
    if (!isConnected || !entry || (hasScreens && !ownPages.has(pageOf(view)))) return;

    const depth = depthOf(entry);
    // Nobody is asked who has agreed to a router's blocker already.
    const button = hasAgreed ? undefined : guard.findButton();
    if (steps > 0 && depth > shownDepth && isEqual(entry.path, place.path)) {
      entries.go(1);
    } else if (steps >= 0) {
      show(entry);
    } else if (button && !shownDepth && !isByApp) {
      returnToHeldEntry(-steps, button);
    } else if (depth >= shownDepth) {
      // Nothing has changed for the user, so Back goes on.
      record("stay");
      if (hasAgreed) blockers.goUnasked(-1);
      else entries.go(-1 - countUnused(shownDepth));
    } else {
      // One step closes one thing, even a dialog that has no entry.
      show(placeAt(Math.max(depth, shownDepth + steps), place), !isByApp);
      if (depthOf(shown()) > depth) unansweredSteps = earlierSteps - steps;
      // The presentation that has closed had taken the held entry.
      else if (button && !entries.countOwn()) returnToHeldEntry(1);
    }
  }

  function onPopState(event: PopStateEvent): void {
    guard.pause();
    if (blockers.hasUndone(event)) return;
    if (traversal === "undo") return endTraversal();
    const move = {
      steps: entries.stepsFrom(position),
      // A blocker may have opened its dialog already.
      shownDepth: depthOf(recorded),
      isByApp: isNextByApp,
    };
    isNextByApp = false;
    const isOwn = traversal === "own";
    if (!isOwn) hasInput = false;
    blockers.afterBlockers((wasAsked) => {
      if (isOwn) return endTraversal();
      const change = (): void => follow(move, wasAsked && hasInput);
      blockedDepth = undefined;
      if (event.hasUAVisualTransition) withoutMotion(root, change);
      else change();
    });
  }

  /**
   * Routers number their own entries, and the stack's copy that number. So a blocker takes a step
   * between them for a distance of 0, and its `go(0)`, to undo it or to proceed, would reload the page.
   */
  function onGo(delta: number, go: (delta: number) => void): void {
    const depth = entries.position()?.depth ?? 0;
    if (blockers.detectUndo()) {
      const steps = entries.stepsFrom(position);
      const isBack = steps < 0 && traversal !== "own";
      blockedDepth = isBack ? Math.min(depth, depthOf(shown()) - 1) : depth;
      hasInput = false;
      expectTraversal("undo");
      go(-steps || delta);
    } else if (!delta && blockedDepth !== undefined) {
      // With no steps to count, the stack shows just what the entry holds.
      position = undefined;
      go(blockedDepth - depth);
      blockedDepth = undefined;
    } else if (delta >= 0) {
      go(delta);
    } else if (!absorbBack()) {
      isNextByApp = !!view.event;
      guard.pause();
      const goPastUnused = (): void => go(delta - countUnused());
      // A dialog whose button goes back is about to close, and then its entry does not count.
      if (presentations.size) view.setTimeout(goPastUnused);
      else goPastUnused();
    }
  }

  /** Next rewrites an entry on arriving at it, before the stack has counted the steps there. */
  function afterWrite(isPush: boolean): void {
    guard.afterWrite(isPush);
    if (!blockers.isUndecided()) position = entries.position();
  }

  function onInput(): void {
    if (!isPressingBack()) hasInput = true;
  }

  // Not at once: this may be an effect, in which React cannot render.
  queueMicrotask(() => {
    const entry = entries.read();
    if (entry && isConnected) withoutMotion(root, () => show(entry));
    else record();
  });

  return cleanUpAll(
    stack.subscribe(() => queueMicrotask(() => isEqual(shown(), recorded) || record())),
    listen(view, { popstate: onPopState }),
    listen(view, { pointerdown: onInput, click: onInput, keydown: onInput }, { capture: true }),
    patchHistory(view, { onGo, afterWrite }),
    blockers.dispose,
    guard.dispose,
    () => {
      isConnected = false;
      view.clearTimeout(timer);
    },
  );
}
