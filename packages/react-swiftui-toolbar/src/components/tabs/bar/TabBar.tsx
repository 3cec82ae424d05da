"use client";

import { useRef, useState, type CSSProperties, type ReactElement } from "react";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { moveElement } from "../../../foundation/dom/move.js";
import { TAB_LABELS } from "../../../foundation/settings/labels/tabs.js";
import { useLabels } from "../../../foundation/settings/settings.js";
import type { TabViewState } from "../contexts.js";
import { currentTabOf, findTab } from "../tab-registry.js";
import type { BarPosition, TabEntry } from "../types.js";
import { moveByArrowKey } from "./arrow-keys.js";
import { MoreTab } from "./MoreTab.js";
import { Pill } from "./Pill.js";
import { TabButton } from "./TabButton.js";
import { useFocusHandover } from "./useFocusHandover.js";
import { useVisibleCount } from "./useVisibleCount.js";

interface TabBarProps {
  view: TabViewState;
  mountedTabs: TabEntry[] | undefined;
  position: BarPosition;
  /** A search field has taken the bar's place, and only the way back to the last tab is left. */
  isSearching: boolean;
  style: CSSProperties;
  onPress: (tab: TabEntry) => void;
  onKeyboardFocus: () => void;
}

/** A few tabs do not stretch across a phone. */
const MAX_TAB_REM = 6;

/** The capsule's grid columns, with all of its tabs and with only one, and its greatest width. */
function tracksOf(count: number, kept: number): CSSProperties {
  const slots = Array.from({ length: count }, (_, index) => index);
  return {
    "--_all-tabs": slots.map(() => "1fr").join(" "),
    "--_one-tab": slots.map((index) => (index === kept ? "1fr" : "0fr")).join(" "),
    "--_widest": `${count * MAX_TAB_REM}rem`,
  } as CSSProperties;
}

/** It has to render after the tabs, which on a server are known only by having rendered. */
export function TabBar(props: TabBarProps): ReactElement {
  const { view, mountedTabs, position, isSearching, style, onPress, onKeyboardFocus } = props;
  const ref = useRef<HTMLDivElement>(null);
  const labels = useLabels(TAB_LABELS);
  const all = mountedTabs ?? view.registry.collected();
  const current = currentTabOf(all, view.selected);
  const isNavigation = all.some((tab) => tab.props.link);
  const isSidebar = position === "sidebar";

  const search = isSidebar ? undefined : all.find((tab) => tab.props.tabRole === "search");
  const tabs = all.filter((tab) => tab !== search);
  const count = useVisibleCount(ref, position, tabs.length, !!search);
  const hasMore = count < tabs.length;
  const slotOf = (tab?: TabEntry): number => Math.min(tab ? tabs.indexOf(tab) : -1, count);
  const currentSlot = slotOf(current);

  // What a collapsed capsule shows: the current tab, or else the one that was current last.
  const [lastValue, setLastValue] = useState<string>();
  if (currentSlot >= 0 && current?.props.value !== lastValue) setLastValue(current?.props.value);
  const keptSlot = Math.max(0, slotOf(findTab(tabs, lastValue)));
  const isSearchTheStop = !!search && current === search && !isSearching;
  const tabIndexOf = (isStop: boolean): number | undefined =>
    isNavigation && !isSearching ? undefined : isStop ? 0 : -1;
  const slotProps = (slot: number): { tabIndex?: number; "data-kept"?: string } => ({
    tabIndex: tabIndexOf(slot === keptSlot && !isSearchTheStop),
    "data-kept": slot === keptSlot ? "" : undefined,
  });

  useFocusHandover(ref, current?.id, isSearching);
  // The order for the keyboard and for screen readers follows the one on the screen.
  useLayoutEffect(() => {
    const bar = ref.current;
    const root = bar?.parentElement;
    if (!bar || !root) return;
    if (position === "bottom" && bar.nextSibling) moveElement(bar, root, null);
    if (position !== "bottom" && bar.previousSibling) moveElement(bar, root, root.firstChild);
  }, [position]);

  const buttonOf = (tab: TabEntry, rest: object): ReactElement => (
    <TabButton
      key={tab.props.value}
      tab={tab}
      isCurrent={tab === current}
      isNavigation={isNavigation}
      onPress={onPress}
      {...rest}
    />
  );

  return (
    <div
      ref={ref}
      data-bar="tab"
      className="tb-tab-bar"
      role={isNavigation ? "navigation" : "tablist"}
      aria-label={labels.tabBar}
      aria-orientation={isSidebar && !isNavigation ? "vertical" : undefined}
      style={style}
      onKeyDown={isSearching ? undefined : (event) => moveByArrowKey(event, isSidebar)}
      onFocus={({ target }) => target.matches(":focus-visible") && onKeyboardFocus()}
    >
      {tabs.length > 0 && (
        <div className="tb-tab-capsule" style={tracksOf(count + Number(hasMore), keptSlot)}>
          <Pill slot={currentSlot} isVertical={isSidebar} />
          {tabs.map((tab, index) =>
            buttonOf(tab, index < count ? slotProps(index) : { isOverflowed: true }),
          )}
          {hasMore && (
            <MoreTab
              isCurrent={currentSlot === count}
              isNavigation={isNavigation}
              badges={tabs.slice(count).map((tab) => tab.props.badge)}
              {...slotProps(count)}
            />
          )}
        </div>
      )}
      {search && (
        <div className="tb-tab-search">
          {buttonOf(search, { tabIndex: tabIndexOf(isSearchTheStop || !tabs.length) })}
        </div>
      )}
    </div>
  );
}
