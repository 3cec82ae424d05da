"use client";

import { forwardRef, useRef, type ComponentPropsWithoutRef, type ReactNode } from "react";
import { useMergedRef } from "../../../foundation/dom/hooks.js";
import { useLazyModule } from "../../../foundation/dom/lazy.js";
import { classNames } from "../../../foundation/dom/props.js";
import { joinText } from "../../../foundation/dom/text.js";
import { ItemHost } from "../../../bars/store/ItemHost.js";
import type { TitleDisplayMode } from "../../../resolver/title.js";
import { renameCode } from "../lazy.js";

export interface NavigationTitleProps extends ComponentPropsWithoutRef<"h1"> {
  /** A second, smaller line. */
  subtitle?: ReactNode;
  /**
   * `automatic` is large at the root, inherited when pushed, and inline in a sheet.
   * @default "automatic"
   */
  displayMode?: TitleDisplayMode | "automatic";
  /** Adds Rename to the title's menu. Called with the new title, trimmed, unless it is empty or the same. */
  onRename?: (title: string) => void;
}

/** The title of the screen around it, declared at any depth. */
export const NavigationTitle = /* @__PURE__ */ forwardRef<HTMLHeadingElement, NavigationTitleProps>(
  function NavigationTitle(
    { subtitle, displayMode: mode, onRename, className, children, ...rest },
    forwardedRef,
  ) {
    const headingRef = useRef<HTMLHeadingElement>(null);
    const ref = useMergedRef(headingRef, forwardedRef);
    const code = useLazyModule(renameCode, !!onRename);
    const displayMode = mode === "automatic" ? undefined : mode;
    return (
      <>
        <ItemHost data={{ kind: "title", isFallback: true, placement: "title", displayMode }}>
          <h1 dir="auto" {...rest} ref={ref} className={classNames("tb-heading", className)}>
            {joinText(children)}
          </h1>
        </ItemHost>
        {!!subtitle && (
          <ItemHost data={{ kind: "title", isFallback: true, placement: "subtitle" }}>
            <div dir="auto" className="tb-heading">
              {joinText(subtitle)}
            </div>
          </ItemHost>
        )}
        {code && onRename && <code.TitleRenaming headingRef={headingRef} onRename={onRename} />}
      </>
    );
  },
);
