"use client";

import { useContext, type ReactElement, type ReactNode } from "react";
import { DATA_ROWS, protocolProps } from "../../foundation/protocol.js";
import { ScreenContext } from "../../bars/store/contexts.js";
import { ItemHost } from "../../bars/store/ItemHost.js";
import { ScopeProvider } from "../../bars/store/ScopeProvider.js";
import { BARS } from "../../bars/bar/bar-table.js";
import { MoreButton } from "./MoreButton.js";

export interface ToolbarOverflowMenuProps {
  /**
   * Whose More menu it adds to.
   * @default "navigationBar"
   */
  bar?: "navigationBar" | "bottomBar";
  /** Replaces the icon of the More button. With `null` the button shows its label. */
  icon?: ReactNode;
  /** Replaces the name of the More button. */
  label?: string;
  /** Controls that always live in More. */
  children?: ReactNode;
}

/** Adds rows to a bar's More menu, and restyles its button. */
export function ToolbarOverflowMenu({
  bar,
  icon,
  label,
  children,
}: ToolbarOverflowMenuProps): ReactElement {
  const isInScreen = !!useContext(ScreenContext);
  const menuBar = bar === "bottomBar" ? "bottom" : "top";
  const isRestyled = icon !== undefined || label !== undefined;
  return (
    <>
      <ItemHost data={{ kind: "overflow", overflows: "always", placement: BARS[menuBar].more }}>
        <div className="tb-group" {...protocolProps({ [DATA_ROWS]: "" })}>
          <ScopeProvider surface={isInScreen ? "menu" : "page"}>{children}</ScopeProvider>
        </div>
      </ItemHost>
      {isInScreen && isRestyled && <MoreButton bar={menuBar} icon={icon} label={label} />}
    </>
  );
}
