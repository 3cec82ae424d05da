"use client";

import { forwardRef, useContext, useMemo, useRef, useState, type ReactNode } from "react";
import { setAttribute } from "../../foundation/dom/elements.js";
import { useLayoutEffect, useMergedRef } from "../../foundation/dom/hooks.js";
import { ScreenContext } from "../../bars/store/contexts.js";
import { ScreenStateProvider } from "../../bars/store/screen-state.js";
import { ColumnContext, type Column } from "../navigation/contexts.js";
import { PopsToRoot } from "../navigation/pop-to-root.js";
import { TabViewContext } from "./contexts.js";

interface TabPanelProps {
  id: string;
  value: string;
  buttonId: string;
  isCurrent: boolean;
  children?: ReactNode;
}

const HIDDEN = { "aria-hidden": true, style: { visibility: "hidden" } } as const;

/** Without a stack the panel itself scrolls, so the keyboard has to reach it. One may load late. */
function keepTabStopUntilStack(panel: HTMLElement): (() => void) | undefined {
  function update(): boolean {
    const hasStack = !!panel.querySelector(".tb-frame");
    setAttribute(panel, "tabindex", !hasStack && "0");
    return hasStack;
  }
  if (update()) return;
  const observer = new MutationObserver(() => update() && observer.disconnect());
  observer.observe(panel, { subtree: true, childList: true });
  return () => observer.disconnect();
}

/** A tab's content. It mounts when first shown, and is hidden and inert while another tab is current. */
export const TabPanel = /* @__PURE__ */ forwardRef<HTMLDivElement, TabPanelProps>(function TabPanel(
  { id, value, buttonId, isCurrent, children },
  forwardedRef,
) {
  const ref = useRef<HTMLDivElement>(null);
  const [hasShown, setShown] = useState(isCurrent);
  if (isCurrent && !hasShown) setShown(true);

  const store = useContext(ScreenContext);
  const column = useMemo(
    (): Column => ({ store, renderItems: (isRoot) => isRoot && <PopsToRoot /> }),
    [store],
  );

  useLayoutEffect(() => {
    const panel = ref.current;
    if (!panel) return;
    // React 18 and 19 need different values for an `inert` prop.
    setAttribute(panel, "inert", !isCurrent);
    if (isCurrent) return keepTabStopUntilStack(panel);
  });

  return (
    <div
      ref={useMergedRef(ref, forwardedRef)}
      id={id}
      role="tabpanel"
      aria-labelledby={buttonId}
      className="tb-tab-panel"
      data-tab={value}
      {...(!isCurrent && HIDDEN)}
    >
      <TabViewContext.Provider value={null}>
        <ScreenStateProvider state={isCurrent ? "active" : "hidden"}>
          <ColumnContext.Provider value={column}>{hasShown && children}</ColumnContext.Provider>
        </ScreenStateProvider>
      </TabViewContext.Provider>
    </div>
  );
});
