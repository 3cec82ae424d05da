"use client";

import { useContext, type ReactElement } from "react";
import { Control } from "../controls/Control.js";
import { Glyph } from "../../foundation/dom/glyphs.js";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { DATA_GLASS, DATA_SIDEBAR_BUTTON, protocolProps } from "../../foundation/protocol.js";
import { NAVIGATION_LABELS } from "../../foundation/settings/labels/navigation.js";
import { useLabels } from "../../foundation/settings/settings.js";
import { ItemHost } from "../../bars/store/ItemHost.js";
import { useIsScreenActive } from "../../bars/store/screen-state.js";
import { useDeclared } from "../../bars/store/useDeclared.js";
import { SidebarContext, type Sidebar, type SplitViewColumn } from "./contexts.js";

const SIDEBAR = "M6 4h12a3 3 0 0 1 3 3v10a3 3 0 0 1-3 3H6a3 3 0 0 1-3-3V7a3 3 0 0 1 3-3M9.5 4v16";

/** Unless a toolbar claims it, the button is in the sidebar, and in the detail while that is alone. */
function isDefaultColumn(column: SplitViewColumn, { isShown, claims }: Sidebar): boolean {
  if (column === "sidebar") return claims.every((claim) => claim.column === column);
  return column === "detail" && !isShown;
}

/** One screen's place for the button that hides and shows the sidebar. */
export function SidebarButton({ column }: { column: SplitViewColumn }): ReactElement {
  const sidebar = useContext(SidebarContext);
  const labels = useLabels(NAVIGATION_LABELS);
  const moves = useDeclared(({ replaces }) => replaces === "sidebar");
  const removes = useDeclared(({ toolbar }) => !!toolbar?.removing?.includes("sidebar"));
  const isActive = useIsScreenActive();
  // A covered screen gives the button back, but not while its column slides out with the sidebar.
  const holds = moves && (isActive || (column !== "detail" && !sidebar?.isShown));
  const claim = sidebar?.claim;
  useLayoutEffect(
    () => (holds || removes ? claim?.({ column, removes }) : undefined),
    [claim, column, holds, removes],
  );

  const isInSidebar = column === "sidebar";
  const isRemoved = sidebar?.claims.some((each) => each.removes);
  return (
    <ItemHost
      data={{
        kind: "sidebar",
        placement: isInSidebar ? "topBarPinnedTrailing" : "topBarLeading",
        visibilityPriority: "high",
      }}
    >
      {sidebar && !isRemoved && (moves || isDefaultColumn(column, sidebar)) && (
        <Control
          {...protocolProps({
            [DATA_SIDEBAR_BUTTON]: isActive ? "active" : "",
            [DATA_GLASS]: isInSidebar ? "none" : "own",
          })}

          icon={<Glyph path={SIDEBAR} mirrors />}
          onClick={sidebar.toggle}
        >
          {sidebar.isShown ? labels.hideSidebar : labels.showSidebar}
        </Control>
      )}
    </ItemHost>
  );
}
