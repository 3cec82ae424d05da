"use client";

import { useState, type ReactElement, type ReactNode } from "react";
import { Control } from "../controls/Control.js";
import { ELLIPSIS, Glyph } from "../../foundation/dom/glyphs.js";
import { DATA_MORE, protocolProps } from "../../foundation/protocol.js";
import { BAR_LABELS } from "../../foundation/settings/labels/bars.js";
import { useLabels } from "../../foundation/settings/settings.js";
import { PAGE_SCOPE, ScopeContext } from "../../bars/store/contexts.js";
import { ItemHost } from "../../bars/store/ItemHost.js";
import { BARS, type BarName } from "../../bars/bar/bar-table.js";
import { useMenuButton } from "../menu/useMenuButton.js";

interface MoreButtonProps {
  bar: BarName;
  icon?: ReactNode;
  label?: string;
  /** The screen's own button, which gives way to one that the app has restyled. */
  isFallback?: boolean;
}

/** A bar's More. It is always mounted, and the layout shows it when its menu has a row. */
export function MoreButton({ bar, icon, label, isFallback }: MoreButtonProps): ReactElement {
  const labels = useLabels(BAR_LABELS);
  const [button, popup] = useMenuButton(...useState(false), bar);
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
        <Control
          {...button}
          {...protocolProps({ [DATA_MORE]: "" })}
          aria-label={label ?? labels.more}
          icon={icon === undefined ? <Glyph path={ELLIPSIS} /> : icon}
        >
          {icon === null && (label ?? labels.more)}
        </Control>
        {popup}
      </ItemHost>
    </ScopeContext.Provider>
  );
}
