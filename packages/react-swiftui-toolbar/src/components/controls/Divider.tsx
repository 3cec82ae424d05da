"use client";

import { forwardRef, useContext, type ComponentPropsWithoutRef } from "react";
import { classNames } from "../../foundation/dom/props.js";
import { DATA_SEPARATES, protocolProps } from "../../foundation/protocol.js";
import { expectStyles } from "../../foundation/settings/missing-styles.js";
import { ScopeContext } from "../../bars/store/contexts.js";
import { AsItem } from "../../bars/store/ItemHost.js";

export type DividerProps = Omit<ComponentPropsWithoutRef<"div">, "children">;

/** A rule between the rows of a menu, or between the controls of a bar. */
export const Divider = /* @__PURE__ */ forwardRef<HTMLDivElement, DividerProps>(function Divider(
  { className, ...rest },
  ref,
) {
  const { surface } = useContext(ScopeContext);
  if (process.env.NODE_ENV !== "production" && surface !== "menu")
    expectStyles("controls", "<Divider>");
  return (
    <AsItem>
      <div
        role="separator"
        aria-orientation={surface === "bar" || surface === "toolbar" ? "vertical" : undefined}
        {...protocolProps({ [DATA_SEPARATES]: "rule" })}
        {...rest}
        ref={ref}
        className={classNames("tb-divider", className)}
      />
    </AsItem>
  );
});
