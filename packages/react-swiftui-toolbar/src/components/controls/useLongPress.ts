import { useEffect, useRef, type DOMAttributes } from "react";
import { composeHandlers } from "../../foundation/dom/props.js";

const LONG_PRESS_MS = 450;

type Handlers = DOMAttributes<HTMLButtonElement>;

interface LongPress {
  /** Its handlers, each after the user's own. */
  handlersAfter: (theirs: Handlers) => Handlers;
  /** Whether the click that has just come is only the end of a long press. */
  endsLongPress: () => boolean;
}

/** The browser cancels the pointer of a finger that begins to scroll, which ends the wait. */
export function useLongPress(onLongPress: () => void): LongPress {
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const hasFired = useRef(false);
  const cancel = (): void => clearTimeout(timer.current);
  useEffect(() => () => clearTimeout(timer.current), []);

  const start = (): void => {
    hasFired.current = false;
    cancel();
    timer.current = setTimeout(() => {
      hasFired.current = true;
      onLongPress();
    }, LONG_PRESS_MS);
  };

  return {
    handlersAfter: (theirs) => ({
      onPointerDown: composeHandlers(theirs.onPointerDown, start),
      onPointerUp: composeHandlers(theirs.onPointerUp, cancel),
      onPointerLeave: composeHandlers(theirs.onPointerLeave, cancel),
      onPointerCancel: composeHandlers(theirs.onPointerCancel, cancel),
      onContextMenu: composeHandlers(theirs.onContextMenu, (event) => event.preventDefault()),
    }),
    endsLongPress: () => hasFired.current,
  };
}
