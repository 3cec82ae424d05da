"use client";

import { useEffect, useRef, useState, type ReactElement } from "react";
import { adoptStyles } from "../../foundation/dom/adopt-styles.js";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { watchKeyboardInset } from "../../foundation/dom/keyboard-inset.js";
import { usePlatform } from "../../foundation/settings/settings.js";
import { FrontScreensContext, ScopeContext, type Scope } from "../../bars/store/contexts.js";
import { glassStyleOf } from "../appearance/tab-bar.js";
import { TabBar } from "./bar/TabBar.js";
import { TabViewContext } from "./contexts.js";
import { scrollToTop } from "./scroll-to-top.js";
import { findTab } from "./tab-registry.js";
import stateStyles from "./tab-states.css?inline";
import type { BarPosition, TabEntry, TabViewProps } from "./types.js";
import { useActiveScreens } from "./useActiveScreens.js";
import { useMinimizing } from "./useMinimizing.js";
import { useScreenRequests } from "./useScreenRequests.js";
import { useTabViewState } from "./useTabViewState.js";

interface TabLayoutProps extends Pick<
  TabViewProps,
  "value" | "minimizeBehavior" | "accessory" | "variant" | "children"
> {
  onChoose: (value: string) => void;
}

const BAR_SCOPE: Scope = { surface: "bar" };

/** Inside the root, which has measured the platform: the content, the accessory and the bar. */
export function TabLayout(props: TabLayoutProps): ReactElement {
  const { value, onChoose, minimizeBehavior, accessory, variant, children } = props;
  const ref = useRef<HTMLDivElement>(null);
  const wide = variant === "sidebarAdaptable" ? "sidebar" : "top";
  const position: BarPosition = usePlatform() === "iphone" ? "bottom" : wide;
  const isBottom = position === "bottom";

  const [view, tabs] = useTabViewState(value);
  const isSearchTab = findTab(tabs ?? [], view.selected)?.props.tabRole === "search";
  const screens = useActiveScreens(ref);
  const requests = useScreenRequests(screens, isBottom && isSearchTab);
  const { isSearching = false } = requests;
  const behavior = requests.minimizeBehavior ?? minimizeBehavior;
  const canMinimize = isBottom && !isSearching;
  const expand = useMinimizing(ref, screens, canMinimize ? behavior : "never", view.selected);

  const [isKeyboardUp, setKeyboardUp] = useState(false);
  useEffect(() => {
    if (ref.current) return watchKeyboardInset(ref.current, ({ isUp }) => setKeyboardUp(isUp));
  }, []);
  useLayoutEffect(() => {
    if (ref.current) adoptStyles(ref.current, stateStyles);
  }, []);

  function press({ props: tab, popToRoot }: TabEntry): void {
    if (tab.value !== view.selected) onChoose(tab.value);
    else if (!expand() && !popToRoot() && ref.current)
      scrollToTop(ref.current, screens.list(), !!tab.link);
  }

  const isHidden = requests.visibility === "hidden";
  const styleOf = (isAway: boolean): object => ({
    ...glassStyleOf(requests),
    // Inline, so that an app's tests see it without the stylesheet.
    visibility: isAway ? "hidden" : undefined,
  });

  return (
    <div
      ref={ref}
      className="tb-tabs"
      data-position={position}
      data-searching={isSearching ? "" : undefined}
      data-keyboard-up={isKeyboardUp ? "" : undefined}
      data-bar-hidden={isHidden ? "" : undefined}
    >
      <FrontScreensContext.Provider value={screens}>
        <div className="tb-tab-content">
          <TabViewContext.Provider value={view}>{children}</TabViewContext.Provider>
        </div>
        <ScopeContext.Provider value={BAR_SCOPE}>
          <div className="tb-tab-accessory" style={styleOf(isHidden || isKeyboardUp)}>
            {accessory}
          </div>
          <TabBar
            view={view}
            mountedTabs={tabs}
            position={position}
            isSearching={isSearching}
            style={styleOf(isHidden || (isBottom && isKeyboardUp))}
            onPress={press}
            onKeyboardFocus={expand}
          />
        </ScopeContext.Provider>
      </FrontScreensContext.Provider>
    </div>
  );
}
