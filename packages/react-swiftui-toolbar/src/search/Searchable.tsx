"use client";

import { forwardRef, useContext } from "react";
import { ColumnContext } from "../navigation/contexts.js";
import { ScreenContext } from "../registry/contexts.js";
import { SidebarContext } from "../split-view/contexts.js";
import { SearchItems } from "./SearchItems.js";
import type { SearchableProps } from "./types.js";

/** Adds a search field to the screen around it. The ref and other props go to its `<input>`. */
export const Searchable = /* @__PURE__ */ forwardRef<HTMLInputElement, SearchableProps>(
  function Searchable(props, ref) {
    const screen = useContext(ScreenContext);
    const sidebar = useContext(SidebarContext);
    // A sheet or a pushed screen keeps its search, which must go out of sight with it.
    const isColumn = useContext(ColumnContext)?.store === screen;
    const isInSidebar = props.placement === "sidebar" && isColumn && sidebar?.isShown;
    return (
      <ScreenContext.Provider value={isInSidebar ? sidebar.store : screen}>
        <SearchItems {...props} ref={ref} />
      </ScreenContext.Provider>
    );
  },
);
