"use client";

import { forwardRef, useContext, useRef, type ComponentPropsWithoutRef } from "react";
import { useLayoutEffect, useMergedRef } from "../../foundation/dom/hooks.js";
import { classNames } from "../../foundation/dom/props.js";
import { expectStyles } from "../../foundation/settings/missing-styles.js";
import { warnOnce } from "../../foundation/settings/warn.js";
import { PAGE_SCOPE, ScopeContext, ScreenContext } from "../../bars/store/contexts.js";
import { dockBar, inheritFromMarker } from "./dock.js";

export interface SafeAreaBarProps extends ComponentPropsWithoutRef<"div"> {
  /**
   * `top` is under the title. `bottom` is above the bottom bar, and rides the keyboard.
   * @default "bottom"
   */
  edge?: "top" | "bottom";
}

/** The app's own bar, declared anywhere in a screen. The content is inset by it and blurs under it. */
export const SafeAreaBar = /* @__PURE__ */ forwardRef<HTMLDivElement, SafeAreaBarProps>(
  function SafeAreaBar({ edge = "bottom", className, children, ...rest }, forwardedRef) {
    const store = useContext(ScreenContext);
    const markerRef = useRef<HTMLDivElement>(null);
    const ref = useRef<HTMLDivElement>(null);
    if (process.env.NODE_ENV !== "production") {
      expectStyles("safe-area-bar", "<SafeAreaBar>");
      if (!store) {
        warnOnce(
          "<SafeAreaBar> is outside any screen, so it renders in place. Move it inside a " +
            "<NavigationStack>, a column or a sheet.",
        );
      }
    }

    useLayoutEffect(() => {
      if (store && ref.current && markerRef.current)
        return dockBar(store, edge, { host: ref.current, marker: markerRef.current });
    }, [store, edge]);

    useLayoutEffect(() => {
      if (store && ref.current && markerRef.current)
        inheritFromMarker(store, { host: ref.current, marker: markerRef.current });
    });

    return (
      <div ref={markerRef} className="tb-safe-marker">
        <div
          data-safe-area-bar={edge}
          {...rest}
          ref={useMergedRef(ref, forwardedRef)}
          className={classNames("tb-safe-bar", className)}
        >
          <ScopeContext.Provider value={PAGE_SCOPE}>{children}</ScopeContext.Provider>
        </div>
      </div>
    );
  },
);
