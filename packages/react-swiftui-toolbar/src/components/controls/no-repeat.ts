import type { KeyboardEvent, KeyboardEventHandler } from "react";
import { composeHandlers } from "../../foundation/dom/props.js";

interface NoRepeatProps {
  "data-no-repeat": string;
  onKeyDown: KeyboardEventHandler<HTMLButtonElement>;
}

/** Props for a button that a held Enter or a held shortcut presses once. Space acts on release. */
export function noRepeat(theirs: NoRepeatProps["onKeyDown"] | undefined): NoRepeatProps {
  return {
    "data-no-repeat": "",
    onKeyDown: composeHandlers(theirs, (event: KeyboardEvent<HTMLButtonElement>) => {
      if (event.repeat && event.key === "Enter") event.preventDefault();
    }),
  };
}
