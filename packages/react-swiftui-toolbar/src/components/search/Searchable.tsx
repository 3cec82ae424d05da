"use client";

import { forwardRef, useContext } from "react";
import { ColumnContext } from "../navigation/contexts.js";
import { ScreenContext } from "../../bars/store/contexts.js";
import type { Item } from "../../bars/store/types.js";
import { useDeclared } from "../../bars/store/useDeclared.js";
import { SidebarContext } from "../split-view/contexts.js";
import { SearchItems } from "./SearchItems.js";
import type { SearchableProps } from "./types.js";
import { expectStyles } from "../../foundation/settings/missing-styles.js";

const movesOrRemovesSearch = ({ replaces, toolbar }: Item): boolean =>
  replaces === "search" || !!toolbar?.removing?.includes("search");

/** Adds a search field to the screen around it. The ref and other props go to its `<input>`. */
export const Searchable = /* @__PURE__ */ forwardRef<HTMLInputElement, SearchableProps>(
  function Searchable(props, ref) {
    if (process.env.NODE_ENV !== "production") expectStyles("search", "<Searchable>");
    const screen = useContext(ScreenContext);
    const sidebar = useContext(SidebarContext);
    // A sheet or a pushed screen keeps its search, which must go out of sight with it.
    const isColumn = useContext(ColumnContext)?.store === screen;
    const wantsSidebar = props.placement === "sidebar" && isColumn;
    // A toolbar reaches only the items of its own screen.
    const isKept = useDeclared((item) => wantsSidebar && movesOrRemovesSearch(item));
    const sidebarStore = wantsSidebar && !isKept && sidebar?.isShown ? sidebar.store : undefined;
    return (
      <ScreenContext.Provider value={sidebarStore ?? screen}>
        <SearchItems {...props} ref={ref} />
      </ScreenContext.Provider>
    );
  },
);
