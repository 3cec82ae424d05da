import { useContext, useState } from "react";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { PathContext } from "../navigation/contexts.js";
import { ScreenContext } from "../../bars/store/contexts.js";

/** Whether the screen around it lies under another of its stack, or has been popped. */
export function useIsCovered(): boolean {
  const store = useContext(ScreenContext);
  const path = useContext(PathContext);
  const [isCovered, setCovered] = useState(false);
  useLayoutEffect(() => {
    // A column's own screen is hidden with its column, which no path has a part in.
    const read = (): void =>
      setCovered(!!store?.elements?.screen.matches(":not(.tb-column) > [aria-hidden]"));
    read();
    // A screen that mounts covered has no elements before its first layout.
    return store?.laidOut.subscribe(read);
  }, [store, path]);
  return isCovered;
}
