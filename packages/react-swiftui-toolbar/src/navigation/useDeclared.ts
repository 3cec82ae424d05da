import { useContext, useState } from "react";
import { useLayoutEffect, useStableCallback } from "../dom/hooks.js";
import { ScreenContext } from "../registry/contexts.js";
import type { Item } from "../registry/types.js";

/** Whether the screen around it has such an item. It follows a change before the next paint. */
export function useDeclared(matches: (item: Item) => boolean): boolean {
  const store = useContext(ScreenContext);
  const [isDeclared, setDeclared] = useState(false);
  const check = useStableCallback(() =>
    setDeclared([...(store?.items.values() ?? [])].some(matches)),
  );
  useLayoutEffect(() => store?.laidOut.subscribe(check), [store, check]);
  return isDeclared;
}
