"use client";

import { forwardRef, type ComponentPropsWithoutRef, type ReactNode } from "react";
import { classNames } from "../dom/props.js";
import { ItemHost } from "../registry/ItemHost.js";
import type { TitleDisplayMode } from "../resolver/title.js";

export interface NavigationTitleProps extends ComponentPropsWithoutRef<"h1"> {
  /** A second, smaller line. */
  subtitle?: ReactNode;
  /**
   * `automatic` is large at the root, inherited when pushed, and inline in a sheet.
   * @default "automatic"
   */
  displayMode?: TitleDisplayMode | "automatic";
}

/** The title of the screen around it, declared at any depth. */
export const NavigationTitle = /* @__PURE__ */ forwardRef<HTMLHeadingElement, NavigationTitleProps>(
  function NavigationTitle({ subtitle, displayMode: mode, className, ...rest }, ref) {
    const displayMode = mode === "automatic" ? undefined : mode;
    return (
      <>
        <ItemHost data={{ builtIn: "title", placement: "title", displayMode }}>
          <h1 dir="auto" {...rest} ref={ref} className={classNames("tb-heading", className)} />
        </ItemHost>
        {!!subtitle && (
          <ItemHost data={{ builtIn: "title", placement: "subtitle" }}>
            <div dir="auto" className="tb-heading">
              {subtitle}
            </div>
          </ItemHost>
        )}
      </>
    );
  },
);
