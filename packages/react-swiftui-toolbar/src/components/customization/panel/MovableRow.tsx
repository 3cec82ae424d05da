"use client";

import { useEffect, useRef, useState, type ReactElement } from "react";
import { Button } from "../../controls/Button.js";
import { Glyph } from "../../../foundation/dom/glyphs.js";
import { DATA_ITEM, DATA_MOVABLE, protocolProps } from "../../../foundation/protocol.js";
import { useStableCallback } from "../../../foundation/dom/hooks.js";
import { CUSTOMIZATION_PANEL_LABELS } from "../../../foundation/settings/labels/customization.js";
import { useLabels } from "../../../foundation/settings/settings.js";
import { ItemLabel } from "./ItemLabel.js";
import { MoveHandle } from "./MoveHandle.js";
import { trackRowDrag } from "./row-drag.js";
import { movableIds, type PanelItem, type PanelSection } from "./sections.js";
import type { Editing } from "./useEditing.js";
import { fillIn } from "../../../foundation/settings/labels/fill-in.js";

const MINUS = "M7 12h10";

export interface MovableRowProps {
  item: PanelItem;
  id: string;
  section: PanelSection;
  editing: Editing;
  /** The DOM id of the text that says how to move an item. */
  hintId: string;
}

/** An item that can be dragged along its list, and perhaps removed. */
export function MovableRow({ item, id, section, editing, hintId }: MovableRowProps): ReactElement {
  const labels = useLabels(CUSTOMIZATION_PANEL_LABELS);
  const [isDragged, setDragged] = useState(false);
  const ref = useRef<HTMLLIElement>(null);
  const row = section.shown.indexOf(item);
  const rowBeforeDrag = useRef(row);
  const ids = movableIds(section);
  const { name } = item;

  const moveTo = (index: number): void => {
    const others = ids.filter((other) => other !== id);
    editing.reorder(section, [...others.slice(0, index), id, ...others.slice(index)]);
  };

  const onStart = useStableCallback(() => {
    rowBeforeDrag.current = row;
    setDragged(true);
  });
  const onReach = useStableCallback(moveTo);
  const onEnd = useStableCallback(() => {
    setDragged(false);
    editing.announceMove(item, rowBeforeDrag.current);
  });
  useEffect(
    () => trackRowDrag(ref.current!, { onStart, onReach, onEnd }),
    [onStart, onReach, onEnd],
  );

  return (
    <li
      ref={ref}
      className="tb-custom-row"
      data-dragged={isDragged ? "" : undefined}
      {...protocolProps({ [DATA_MOVABLE]: "" })}
    >
      {item.isRemovable && (
        <Button
          className="tb-custom-sign"
          icon={<Glyph path={MINUS} />}
          aria-label={fillIn(labels.removeItem, { name })}
          onClick={() => editing.remove(section, item)}
        />
      )}
      <ItemLabel item={item} />
      <MoveHandle
        aria-label={fillIn(labels.reorderItem, { name })}
        aria-describedby={hintId}
        {...protocolProps({ [DATA_ITEM]: item.key })}
        index={ids.indexOf(id)}
        count={ids.length}
        onMove={(index) => {
          moveTo(index);
          editing.announceMove(item, row);
        }}
      />
    </li>
  );
}
