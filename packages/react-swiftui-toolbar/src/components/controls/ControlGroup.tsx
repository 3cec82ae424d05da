"use client";

import { forwardRef, useContext, type ComponentPropsWithoutRef, type ReactNode } from "react";
import { classNames } from "../../foundation/dom/props.js";
import { DATA_ROWS, DATA_ROWS_STYLE, protocolProps } from "../../foundation/protocol.js";
import { ScopeContext } from "../../bars/store/contexts.js";
import { AsItem } from "../../bars/store/ItemHost.js";
import { ScopeProvider } from "../../bars/store/ScopeProvider.js";
import { FoldButton } from "./FoldButton.js";

export interface ControlGroupProps extends ComponentPropsWithoutRef<"div"> {
  /** Its name. With one, it folds into a menu button before it overflows. */
  label?: string;
  /** The icon of that menu button. */
  icon?: ReactNode;
  /**
   * In a menu, `compact` shows its controls side by side, as a row of icon buttons.
   * @default "automatic"
   */
  variant?: "automatic" | "compact";
  /** Disables all of its controls. */
  disabled?: boolean;
}

/** Controls that stay together: they share a capsule, and overflow as one. */
export const ControlGroup = /* @__PURE__ */ forwardRef<HTMLDivElement, ControlGroupProps>(
  function ControlGroup({ label, icon, variant, disabled, className, children, ...rest }, ref) {
    const { surface, Row } = useContext(ScopeContext);
    const isInBar = surface === "bar" || surface === "toolbar";
    return (
      <AsItem>
        {label && isInBar && (
          <FoldButton folds="next" label={label} icon={icon} disabled={disabled} />
        )}
        <div
          role="group"
          aria-label={label}
          {...protocolProps({ [DATA_ROWS]: "", [DATA_ROWS_STYLE]: variant })}
          {...rest}
          ref={ref}
          className={classNames("tb-group", className)}
        >
          <ScopeProvider surface={Row && surface} disabled={disabled}>
            {children}
          </ScopeProvider>
        </div>
      </AsItem>
    );
  },
);
