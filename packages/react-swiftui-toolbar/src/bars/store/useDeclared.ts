import { useContext, useState } from "react";
import { useLayoutEffect, useStableCallback } from "../../foundation/dom/hooks.js";
import { ScreenContext } from "./contexts.js";
import type { Item } from "./types.js";

/** Whether the screen around it has such an item. It follows a change before the next paint. */
export function useDeclared(matches: (item: Item) => boolean): boolean {
  const store = useContext(ScreenContext);
  const [isDeclared, setDeclared] = useState(false);
  const read = useStableCallback(() => [...(store?.items.values() ?? [])].some(matches));

  useLayoutEffect(() => {
    let known = isDeclared;
    const check = (): void => {
      if (known !== read()) setDeclared((known = !known));
    };
    check();
    return store?.laidOut.subscribe(check);
  }, [store, read, isDeclared]);

  return isDeclared;
}
