"use client";

import {
  forwardRef,
  useContext,
  useId,
  useMemo,
  useRef,
  useState,
  type ComponentPropsWithoutRef,
  type ReactNode,
} from "react";
import { useIsHydrated, useLayoutEffect, useStableCallback } from "../../foundation/dom/hooks.js";
import { classNames } from "../../foundation/dom/props.js";
import { DATA_FROM_SERVER, protocolProps } from "../../foundation/protocol.js";
import {
  EditModeContext,
  FrontScreensContext,
  InSheetContext,
  PAGE_SCOPE,
  ScopeContext,
  ScreenContext,
} from "../store/contexts.js";
import { useIsScreenActive } from "../store/screen-state.js";
import { createScreenStore, type ScreenStore } from "../store/store.js";
import type { TitleDisplayMode } from "../../resolver/title.js";
import { LayoutEffect } from "./LayoutEffect.js";

export interface BarHostProps extends ComponentPropsWithoutRef<"div"> {
  store: ScreenStore;
  /** Items of the host's own, which come after the content's. */
  items?: ReactNode;
  /** Its title's display mode where that is automatic: by default large, and inline in a sheet. */
  defaultTitleMode?: () => TitleDisplayMode | undefined;
}

/** The store of one screen, which its owner keeps in order to reach its elements and its title. */
export function useScreenStore(): ScreenStore {
  const titleId = useId();
  return useState(() => createScreenStore(titleId))[0];
}

/**
 * Hosts the bars of a screen, a column or a sheet, over a scroller. The layout engine fills the
 * empty elements.
 */
export const BarHost = /* @__PURE__ */ forwardRef<HTMLDivElement, BarHostProps>(function BarHost(
  { store, defaultTitleMode, items, className, children, ...rest },
  ref,
) {
  const inSheet = useContext(InSheetContext);
  const frontScreens = useContext(FrontScreensContext);
  const isActive = useIsScreenActive();
  const isHydrated = useIsHydrated();
  const bottomBarsRef = useRef<HTMLDivElement>(null);
  const [isEditing, setEditing] = useState(false);
  const editMode = useMemo(() => ({ isEditing, setEditing }), [isEditing]);
  const titleMode = (): TitleDisplayMode => defaultTitleMode?.() ?? (inSheet ? "inline" : "large");
  // The layout removes this attribute, so no later render may.
  const [fromServer] = useState(() => (isHydrated ? undefined : titleMode()));
  const stableTitleMode = useStableCallback(titleMode);

  useLayoutEffect(
    () => (isActive ? frontScreens?.add(store) : undefined),
    [frontScreens, store, isActive],
  );

  return (
    <div
      data-screen=""
      // Until the layout takes over, the stylesheet reserves space for the bars and shows the title.
      {...protocolProps({ [DATA_FROM_SERVER]: fromServer })}
      {...rest}
      ref={ref}
      className={classNames("tb-screen", fromServer && "tb-served", className)}
    >
      <ScreenContext.Provider value={store}>
        <ScopeContext.Provider value={PAGE_SCOPE}>
          <div className="tb-top-bars" />
          <div className="tb-scroller" data-screen-content="">
            <div className="tb-large-title" />
            <div className="tb-strips" />
            <div className="tb-body">
              <EditModeContext.Provider value={editMode}>{children}</EditModeContext.Provider>
            </div>
          </div>
          <div className="tb-bottom-bars" ref={bottomBarsRef} />
          {items}
          <LayoutEffect
            store={store}
            bottomBarsRef={bottomBarsRef}
            defaultTitleMode={stableTitleMode}
          />
        </ScopeContext.Provider>
      </ScreenContext.Provider>
    </div>
  );
});
