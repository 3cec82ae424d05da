"use client";

import { useContext, type ReactElement, type ReactNode } from "react";
import { MenuButton } from "../controls/MenuButton.js";
import { ELLIPSIS, Glyph } from "../../foundation/dom/glyphs.js";
import { BAR_LABELS } from "../../foundation/settings/labels/bars.js";
import { useLabels } from "../../foundation/settings/settings.js";
import { PAGE_SCOPE, ScopeContext, ScreenContext } from "../../bars/store/contexts.js";
import { ItemHost } from "../../bars/store/ItemHost.js";
import type { MenuBar } from "../../bars/store/types.js";

export const BAR_PLACEMENTS = { top: "topBarTrailing", bottom: "bottomBar" } as const;

interface MoreButtonProps {
  bar: MenuBar;
  icon?: ReactNode;
  label?: string;
  /** The screen's own button, which gives way to one that the app has restyled. */
  isFallback?: boolean;
}

/** A bar's More. It is always mounted, and the layout shows it when its menu has a row. */
export function MoreButton({ bar, icon, label, isFallback }: MoreButtonProps): ReactElement {
  const store = useContext(ScreenContext);
  const labels = useLabels(BAR_LABELS);
  return (
    // It serves every toolbar of the screen, so one that is disabled must not disable it.
    <ScopeContext.Provider value={PAGE_SCOPE}>
      <ItemHost data={{ builtIn: "more", placement: BAR_PLACEMENTS[bar], isFallback }}>
        <MenuButton
          data-more=""
          aria-label={label ?? labels.more}
          icon={icon === undefined ? <Glyph path={ELLIPSIS} /> : icon}
          readSections={() => store?.layout?.menuSections(bar) ?? []}
        >
          {icon === null && (label ?? labels.more)}
        </MenuButton>
      </ItemHost>
    </ScopeContext.Provider>
  );
}
