"use client";

import { useContext, type ReactElement, type ReactNode, type RefObject } from "react";
import { useLazyModule } from "../../../foundation/dom/lazy.js";
import type { ScreenStore } from "../../../bars/store/store.js";
import { EMPTY_PATH } from "../contexts.js";
import { historyCode } from "../lazy.js";
import { HistoryOwnerContext } from "./presentation-history.js";

interface HistoryProviderProps {
  isEnabled: boolean;
  stack: ScreenStore;
  rootRef: RefObject<HTMLElement | null>;
  isSettled: () => boolean;
  children: ReactNode;
}

function keepPath(): void {}

/** Gives history entries to the sheets, dialogs and `BackButton` of a stack whose pages are a router's. */
export function HistoryProvider(props: HistoryProviderProps): ReactElement {
  const { isEnabled, stack, rootRef, isSettled, children } = props;
  const HistorySync = useLazyModule(historyCode, isEnabled)?.HistorySync;
  const owner = useContext(HistoryOwnerContext) ?? (isEnabled ? stack : null);
  return (
    <>
      {isEnabled && HistorySync && (
        <HistorySync
          stack={stack}
          rootRef={rootRef}
          path={EMPTY_PATH}
          updatePath={keepPath}
          isSettled={isSettled}
        />
      )}
      <HistoryOwnerContext.Provider value={owner}>{children}</HistoryOwnerContext.Provider>
    </>
  );
}
