"use client";

import { Reorder, useDragControls, useMotionValue } from "framer-motion";
import { useRef, useState, type PointerEvent, type ReactElement } from "react";
import { Button } from "../../controls/Button.js";
import { Glyph } from "../../../foundation/dom/glyphs.js";
import { DATA_ITEM, DATA_MOVABLE, protocolProps } from "../../../foundation/protocol.js";
import { CUSTOMIZATION_PANEL_LABELS } from "../../../foundation/settings/labels/customization.js";
import { useLabels } from "../../../foundation/settings/settings.js";
import { ItemLabel } from "./ItemLabel.js";
import { MoveHandle } from "./MoveHandle.js";
import { movableIds, type PanelItem, type PanelSection } from "./sections.js";
import type { Editing } from "./useEditing.js";
import { revealFocus } from "./useFollowingFocus.js";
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

/** The place among the movable rows of one that has been dragged `offset` pixels from its own. */
function indexReachedBy(row: HTMLElement, offset: number): number {
  const top = row.offsetTop + offset;
  const rows = [...(row.parentElement?.querySelectorAll<HTMLElement>(`[${DATA_MOVABLE}]`) ?? [])];
  return rows.filter((other) => {
    const edge = other.offsetTop < row.offsetTop ? top : top + row.offsetHeight;
    return other !== row && edge > other.offsetTop + other.offsetHeight / 2;
  }).length;
}

/** An item that can be dragged along its list, and perhaps removed. */
export function MovableRow({ item, id, section, editing, hintId }: MovableRowProps): ReactElement {
  const labels = useLabels(CUSTOMIZATION_PANEL_LABELS);
  const dragControls = useDragControls();
  const y = useMotionValue(0);
  const [isDragged, setDragged] = useState(false);
  const ref = useRef<HTMLLIElement>(null);
  const hasDragged = useRef(false);
  const row = section.shown.indexOf(item);
  const rowBeforeDrag = useRef(row);
  const ids = movableIds(section);
  const { name } = item;

  const press = (event: PointerEvent): void => {
    const target = event.target as Element;
    hasDragged.current = false;
    // A finger elsewhere on the row scrolls the list; a mouse can take the row anywhere.
    const isOnRow = event.currentTarget.contains(target) && !target.closest("button");
    if (target.closest(".tb-custom-grip") || (isOnRow && event.pointerType === "mouse")) {
      dragControls.start(event);
    }
  };

  const moveTo = (index: number): void => {
    const others = ids.filter((other) => other !== id);
    editing.reorder(section, [...others.slice(0, index), id, ...others.slice(index)]);
  };

  // Reorder goes one row at a time and only while the pointer moves, but the list also scrolls
  // under one that rests at its edge.
  const catchUp = (): void => {
    const index = ref.current && indexReachedBy(ref.current, y.get());
    if (index !== null && index !== ids.indexOf(id)) moveTo(index);
  };

  return (
    <Reorder.Item
      ref={ref}
      value={id}
      className="tb-custom-row"
      data-dragged={isDragged ? "" : undefined}
      {...protocolProps({ [DATA_MOVABLE]: "" })}
      style={{ y }}
      // Its handle is the tab stop.
      tabIndex={undefined}
      layout="position"
      dragListener={false}
      dragControls={dragControls}
      onPointerDown={press}
      onLayoutAnimationComplete={() => revealFocus(ref.current)}
      onDragStart={() => {
        rowBeforeDrag.current = row;
        setDragged((hasDragged.current = true));
      }}
      onDrag={catchUp}
      onDragEnd={() => {
        setDragged(false);
        editing.announceMove(item, rowBeforeDrag.current);
      }}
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
        // Letting go of a drag is no press.
        onClick={(event) => event.detail && hasDragged.current && event.preventDefault()}
      />
    </Reorder.Item>
  );
}
