"use client";

import { cloneElement, type MouseEvent, type ReactElement } from "react";
import { childElementOf } from "../../../foundation/dom/as-child.js";
import { Glyph, MAGNIFIER } from "../../../foundation/dom/glyphs.js";
import { opensElsewhere } from "../../../foundation/dom/link-click.js";
import { classNames } from "../../../foundation/dom/props.js";
import { SEARCH_LABELS } from "../../../foundation/settings/labels/search.js";
import { useLabels } from "../../../foundation/settings/settings.js";
import { Control } from "../../controls/Control.js";
import type { TabEntry } from "../types.js";
import { tabAttributes } from "./tab-elements.js";

interface TabButtonProps {
  tab: TabEntry;
  isCurrent: boolean;
  isNavigation: boolean;
  /** It is in More. It stays in the bar, unseen, to be measured and to be pressed by its row. */
  isOverflowed?: boolean;
  tabIndex?: number;
  onPress: (tab: TabEntry) => void;
}

/** A tab's button or link. */
export function TabButton(props: TabButtonProps): ReactElement {
  const { tab, isCurrent, isNavigation, isOverflowed, onPress, ...fromBar } = props;
  const { id, ref } = tab;
  const { value, label, icon, tabRole, link, onClick, ...rest } = tab.props;
  const labels = useLabels(SEARCH_LABELS);
  const isSearch = tabRole === "search";
  const child = childElementOf(link);
  const title = label ?? child?.props.children ?? (isSearch ? labels.search : value);

  function press(event: MouseEvent<HTMLElement>): void {
    // A link that navigates by script has prevented the default already, which is no veto.
    const wasPrevented = event.defaultPrevented;
    onClick?.(event);
    if (event.defaultPrevented === wasPrevented && !(link && opensElsewhere(event))) onPress(tab);
  }

  return (
    <Control
      id={`${id}tab`}
      aria-controls={isNavigation ? undefined : id}
      // A drag moves the pill.
      draggable={link && false}
      {...tabAttributes(isCurrent, isNavigation)}
      {...fromBar}
      {...rest}
      ref={ref}
      className={classNames("tb-tab", isOverflowed && "tb-overflowed-tab", rest.className)}
      style={isOverflowed ? { ...rest.style, visibility: "hidden" } : rest.style}
      icon={icon ?? (isSearch && <Glyph path={MAGNIFIER} />)}
      asChild={!!child}
      onClick={press}
    >
      {child ? cloneElement(child, undefined, title) : title}
    </Control>
  );
}
