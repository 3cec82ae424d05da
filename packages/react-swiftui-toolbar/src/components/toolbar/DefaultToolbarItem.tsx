"use client";

import { useContext, useEffect, type ReactElement } from "react";
import { ScreenContext } from "../../bars/store/contexts.js";
import type { ScreenStore } from "../../bars/store/store.js";
import { warnOnce } from "../../foundation/settings/warn.js";
import { ItemHost } from "../../bars/store/ItemHost.js";
import type { Placement } from "../../resolver/types.js";

export interface DefaultToolbarItemProps {
  /** Which of the library's own items to move. */
  kind: "search" | "sidebar";
  /**
   * Where it goes. Among that placement's items it is placed where this element is declared.
   * @default "automatic"
   */
  placement?: Placement;
}

function warnOfMissingSearch({ items }: ScreenStore): void {
  const all = [...items.values()];
  const isMoved = all.some(({ replaces }) => replaces === "search");
  if (!isMoved || all.some(({ kind }) => kind === "search")) return;
  warnOnce(
    '<DefaultToolbarItem kind="search"> shows nothing, because its screen has no <Searchable>. Add one, or remove the item.',
  );
}

/** Moves the search field or the sidebar button to a place of your choosing. */
export function DefaultToolbarItem({ kind, placement }: DefaultToolbarItemProps): ReactElement {
  const store = useContext(ScreenContext);
  useEffect(() => {
    if (process.env.NODE_ENV === "production" || !store) return;
    // A search that was meant for the sidebar returns to its own screen one layout later.
    const check = (): void => queueMicrotask(() => warnOfMissingSearch(store));
    check();
    return store.laidOut.subscribe(check);
  }, [store]);
  return <ItemHost data={{ replaces: kind, placement }} />;
}
