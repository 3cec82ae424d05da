"use client";

import type { ReactElement } from "react";
import { ItemHost } from "../../bars/store/ItemHost.js";
import type { Placement } from "../../resolver/types.js";

export interface DefaultToolbarItemProps {
  /** Which of the library's own items to move. */
  kind: "search" | "sidebar";
  /**
   * Where it goes. Among that placement's items it stands where this element is declared.
   * @default "automatic"
   */
  placement?: Placement;
}

/** Moves the search field or the sidebar button to a place of your choosing. */
export function DefaultToolbarItem({ kind, placement }: DefaultToolbarItemProps): ReactElement {
  return <ItemHost data={{ replaces: kind, placement }} />;
}
