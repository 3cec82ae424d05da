"use client";

import { useEffect, useRef, type ReactElement } from "react";
import { ELLIPSIS, Glyph } from "../../../foundation/dom/glyphs.js";
import { BAR_LABELS } from "../../../foundation/settings/labels/bars.js";
import { useLabels } from "../../../foundation/settings/settings.js";
import { MenuButton } from "../../controls/MenuButton.js";
import { menuCode } from "../../menu/lazy.js";
import type { TabProps } from "../types.js";
import { overflowedTabsIn, tabAttributes } from "./tab-elements.js";

type Badge = TabProps["badge"];

interface MoreTabProps {
  /** Whether the current tab is one of those in it. */
  isCurrent: boolean;
  isNavigation: boolean;
  /** Of the tabs in it. */
  badges: Badge[];
  tabIndex?: number;
}

/** Counts add up. Texts cannot, so the first one shows when there is no count. */
function combine(badges: Badge[]): Badge {
  const counts = badges.filter((badge) => typeof badge === "number");
  return counts.reduce((sum, count) => sum + count, 0) || badges.find(Boolean);
}

/** The last tab, whose menu has the tabs that do not fit. */
export function MoreTab({ isCurrent, isNavigation, badges, ...rest }: MoreTabProps): ReactElement {
  const ref = useRef<HTMLButtonElement>(null);
  const { more } = useLabels(BAR_LABELS);
  useEffect(() => menuCode.preload(), []);
  return (
    <MenuButton
      {...tabAttributes(isCurrent, isNavigation)}
      {...rest}
      ref={ref}
      className="tb-tab"
      icon={<Glyph path={ELLIPSIS} />}
      badge={combine(badges)}
      readSections={() => {
        const capsule = ref.current?.parentElement;
        return capsule ? [overflowedTabsIn(capsule)] : [];
      }}
    >
      {more}
    </MenuButton>
  );
}
