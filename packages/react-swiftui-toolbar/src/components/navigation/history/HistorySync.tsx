"use client";

import { useContext, useEffect, type RefObject } from "react";
import { createEmitter, type Emitter } from "../../../foundation/dom/emitter.js";
import { useStableCallback } from "../../../foundation/dom/hooks.js";
import { ScreenStateContext } from "../../../bars/store/contexts.js";
import { useIsScreenActive } from "../../../bars/store/screen-state.js";
import type { ScreenStore } from "../../../bars/store/store.js";
import { EMPTY_PATH, type Path, type UpdatePath } from "../contexts.js";
import { connectHistory, type HistoryStack } from "./history.js";
import { HistoryOwnerContext } from "./presentation-history.js";

type StackState = Emitter & Pick<HistoryStack, "presentations">;

const states = /* @__PURE__ */ new WeakMap<ScreenStore, StackState>();

function stateOf(stack: ScreenStore): StackState {
  const state = states.get(stack) ?? { ...createEmitter(), presentations: new Set() };
  states.set(stack, state);
  return state;
}

/** Adds an entry to a stack's history, for Back to close. Returns a function that removes it. */
export function addPresentation(stack: ScreenStore, requestClose: () => void): () => void {
  const { presentations, emit } = stateOf(stack);
  presentations.add(requestClose);
  emit();
  return () => {
    presentations.delete(requestClose);
    emit();
  };
}

export interface HistorySyncProps {
  /** The store of the stack's root screen. */
  stack: ScreenStore;
  rootRef: RefObject<HTMLElement | null>;
  path?: Path;
  updatePath?: UpdatePath;
  /** Given if the pages are a router's: see `RouterPage`. Keep it stable. */
  isSettled?: () => boolean;
}

function keepPath(): void {}

/** Keeps a stack's path and the browser's history in sync. It renders nothing. */
export function HistorySync(props: HistorySyncProps): null {
  const { stack, rootRef, path = EMPTY_PATH, updatePath = keepPath, isSettled } = props;
  const outer = useContext(HistoryOwnerContext);
  // Back must not pop a nested stack that is out of sight. The outermost one owns the entries.
  const isConnected = useIsScreenActive(!!outer);
  const getPath = useStableCallback(() => path);
  const isHidden = useContext(ScreenStateContext) === "hidden";
  const isInHiddenTab = useStableCallback(() => isHidden);

  useEffect(() => stateOf(stack).emit(), [stack, path, isHidden]);
  useEffect(() => {
    const root = rootRef.current;
    if (!root || !isConnected) return;
    const page = isSettled && { store: stack, isSettled };
    return connectHistory(
      { ...stateOf(stack), root, getPath, updatePath, isInHiddenTab, page },
      outer && ((requestClose) => addPresentation(outer, requestClose)),
    );
  }, [stack, rootRef, isConnected, getPath, updatePath, isInHiddenTab, isSettled, outer]);

  return null;
}
