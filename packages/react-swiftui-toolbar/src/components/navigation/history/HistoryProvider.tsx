"use client";

import { useContext, type ReactElement, type ReactNode } from "react";
import { useLazyModule } from "../../../foundation/dom/lazy.js";
import { historyCode } from "../lazy.js";
import type { HistorySyncProps } from "./HistorySync.js";
import { HistoryOwnerContext } from "./presentation-history.js";

interface HistoryProviderProps extends HistorySyncProps {
  isEnabled: boolean | undefined;
  children: ReactNode;
}

/** Gives history entries to a stack's path, and to its sheets, dialogs and `BackButton`. */
export function HistoryProvider({
  isEnabled,
  children,
  ...sync
}: HistoryProviderProps): ReactElement {
  const HistorySync = useLazyModule(historyCode, !!isEnabled)?.HistorySync;
  const owner = useContext(HistoryOwnerContext) ?? (isEnabled ? sync.stack : null);
  return (
    <>
      {isEnabled && HistorySync && <HistorySync {...sync} />}
      <HistoryOwnerContext.Provider value={owner}>{children}</HistoryOwnerContext.Provider>
    </>
  );
}
