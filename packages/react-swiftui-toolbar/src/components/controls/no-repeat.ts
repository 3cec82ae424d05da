import type { KeyboardEvent, KeyboardEventHandler } from "react";
import { composeHandlers } from "../../foundation/dom/props.js";
import { DATA_NO_REPEAT } from "../../foundation/protocol.js";

interface NoRepeatProps {
  [DATA_NO_REPEAT]: string;
  onKeyDown: KeyboardEventHandler<HTMLButtonElement>;
}

/** Props for a button that a held Enter or a held shortcut presses once. Space acts on release. */
export function noRepeat(theirs: NoRepeatProps["onKeyDown"] | undefined): NoRepeatProps {
  return {
    [DATA_NO_REPEAT]: "",
    onKeyDown: composeHandlers(theirs, (event: KeyboardEvent<HTMLButtonElement>) => {
      if (event.repeat && event.key === "Enter") event.preventDefault();
    }),
  };
}
