import type { KeyboardEvent } from "react";

/** Whether a key is an Enter that neither asks for a new line nor confirms a composition. */
export function isPlainEnter(event: KeyboardEvent): boolean {
  // Safari ends a composition before the Enter that confirms it, which then has this key code.
  const isComposing = event.nativeEvent.isComposing || event.keyCode === 229;
  return event.key === "Enter" && !event.shiftKey && !isComposing;
}
