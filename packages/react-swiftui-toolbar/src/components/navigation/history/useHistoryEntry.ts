import { useContext, useEffect } from "react";
import { whenLoaded } from "../../../foundation/dom/lazy.js";
import { historyCode } from "../lazy.js";
import { HistoryOwnerContext } from "./presentation-history.js";

/** In a stack with `history`, lets the browser's Back close a presentation. Keep `onBack` stable. */
export function useHistoryEntry(isOpen: boolean, onBack: () => void): void {
  const stack = useContext(HistoryOwnerContext);
  useEffect(() => {
    if (isOpen && stack)
      return whenLoaded(historyCode, (code) => code.addPresentation(stack, onBack));
  }, [isOpen, stack, onBack]);
}
