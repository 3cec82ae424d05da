import type { ReactElement } from "react";
import { Glyph } from "../../../foundation/dom/glyphs.js";
import { RowLabel } from "../../menu/RowLabel.js";
import type { PanelItem } from "./sections.js";

const FIXED_SPACE = "M5 10v5h14v-5";
const FLEXIBLE_SPACE = "M3 12h18M7 8l-4 4 4 4M17 8l4 4-4 4";

interface ItemLabelProps {
  item: Pick<PanelItem, "name" | "source" | "spacer">;
}

/** An item's icon and name. */
export function ItemLabel({ item: { name, source, spacer } }: ItemLabelProps): ReactElement {
  return (
    <>
      <span className="tb-custom-icon" aria-hidden>
        {spacer ? (
          <Glyph path={spacer === "fixed" ? FIXED_SPACE : FLEXIBLE_SPACE} />
        ) : (
          source && <RowLabel source={source} />
        )}
      </span>
      <span className="tb-row-title">{name}</span>
    </>
  );
}
