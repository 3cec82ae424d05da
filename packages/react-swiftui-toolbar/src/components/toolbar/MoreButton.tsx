"use client";

import { useContext, useEffect, type ReactElement, type ReactNode } from "react";
import { MenuButton } from "../controls/MenuButton.js";
import { ELLIPSIS, Glyph } from "../../foundation/dom/glyphs.js";
import { DATA_MORE, protocolProps } from "../../foundation/protocol.js";
import { BAR_LABELS } from "../../foundation/settings/labels/bars.js";
import { useLabels } from "../../foundation/settings/settings.js";
import { PAGE_SCOPE, ScopeContext, ScreenContext } from "../../bars/store/contexts.js";
import { ItemHost } from "../../bars/store/ItemHost.js";
import { BARS, type BarName } from "../../bars/bar/bar-table.js";
import { menuCode } from "../menu/lazy.js";

interface MoreButtonProps {
  bar: BarName;
  icon?: ReactNode;
  label?: string;
  /** The screen's own button, which gives way to one that the app has restyled. */
  isFallback?: boolean;
}

/** A bar's More. It is always mounted, and the layout shows it when its menu has a row. */
export function MoreButton({ bar, icon, label, isFallback }: MoreButtonProps): ReactElement {
  const store = useContext(ScreenContext);
  const labels = useLabels(BAR_LABELS);
  useEffect(() => {
    const preload = (): void => {
      const { overflowed, folded } = store?.layout?.bars.get(bar)?.fit?.arrangement ?? {};
      if (folded?.length || overflowed?.some(({ kind }) => kind !== "divider")) menuCode.preload();
    };
    preload();
    return store?.laidOut.subscribe(preload);
  }, [store, bar]);
  return (
    // It serves every toolbar of the screen, so one that is disabled must not disable it.
    <ScopeContext.Provider value={PAGE_SCOPE}>
      <ItemHost
        data={{
          kind: "more",
          placement: BARS[bar].more,
          opensOverflow: true,
          isUnique: true,
          isFallback,
        }}
      >
        <MenuButton
          {...protocolProps({ [DATA_MORE]: "" })}
          aria-label={label ?? labels.more}
          icon={icon === undefined ? <Glyph path={ELLIPSIS} /> : icon}
          overflowOf={bar}
        >
          {icon === null && (label ?? labels.more)}
        </MenuButton>
      </ItemHost>
    </ScopeContext.Provider>
  );
}
