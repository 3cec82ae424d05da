"use client";

import type { ReactElement } from "react";
import { Glyph } from "../../../foundation/dom/glyphs.js";
import { CUSTOMIZATION_PANEL_LABELS } from "../../../foundation/settings/labels/customization.js";
import { useLabels } from "../../../foundation/settings/settings.js";
import { Group } from "./Group.js";
import { ItemLabel } from "./ItemLabel.js";
import { MovableRow, type MovableRowProps } from "./MovableRow.js";
import { useSlidingRows } from "./row-motion.js";

const LOCK = "M8 11V8a4 4 0 0 1 8 0v3M6 11h12v9H6z";

type ShownListProps = Omit<MovableRowProps, "item" | "id">;

/** The items that show in one part of a bar, in their order. */
export function ShownList(props: ShownListProps): ReactElement {
  const { section } = props;
  const ref = useSlidingRows();
  const labels = useLabels(CUSTOMIZATION_PANEL_LABELS);
  return (
    <Group title={section.title}>
      {(listProps) => (
        <ul {...listProps} ref={ref}>
          {section.shown.map((item) =>
            item.id === undefined ? (
              <li key={item.key} className="tb-custom-row">
                <ItemLabel item={item} />
                <span className="tb-custom-lock" role="img" aria-label={labels.itemLocked}>
                  <Glyph path={LOCK} />
                </span>
              </li>
            ) : (
              <MovableRow key={item.key} {...props} item={item} id={item.id} />
            ),
          )}
        </ul>
      )}
    </Group>
  );
}
