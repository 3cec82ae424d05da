"use client";

import { motion, Reorder, useDragControls } from "framer-motion";
import { useRef, useState, type PointerEvent, type ReactElement } from "react";
import { Button } from "../controls/Button.js";
import { Glyph } from "../dom/glyphs.js";
import { CUSTOMIZATION_PANEL_LABELS } from "../environment/labels/customization.js";
import { useLabels } from "../environment/settings.js";
import { Group } from "./Group.js";
import { ItemLabel } from "./ItemLabel.js";
import { MoveHandle } from "./MoveHandle.js";
import { movableIds, type PanelItem, type PanelSection } from "./sections.js";
import type { Editing } from "./useEditing.js";
import { revealFocus } from "./useFollowingFocus.js";
import { fillIn } from "./words.js";

const MINUS = "M7 12h10";
const LOCK = "M8 11V8a4 4 0 0 1 8 0v3M6 11h12v9H6z";

interface ShownListProps {
  section: PanelSection;
  editing: Editing;
  /** The DOM id of the text that says how to move an item. */
  hintId: string;
}

interface MovableRowProps extends ShownListProps {
  item: PanelItem;
  id: string;
}

function MovableRow({ item, id, section, editing, hintId }: MovableRowProps): ReactElement {
  const labels = useLabels(CUSTOMIZATION_PANEL_LABELS);
  const dragControls = useDragControls();
  const [isDragged, setDragged] = useState(false);
  const ref = useRef<HTMLLIElement>(null);
  const hasDragged = useRef(false);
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
    editing.announceMove(item);
  };

  return (
    <Reorder.Item
      ref={ref}
      value={id}
      className="tb-custom-row"
      data-dragged={isDragged ? "" : undefined}
      tabIndex={undefined}
      layout="position"
      dragListener={false}
      dragControls={dragControls}
      onPointerDown={press}
      onLayoutAnimationComplete={() => revealFocus(ref.current)}
      onDragStart={() => setDragged((hasDragged.current = true))}
      onDragEnd={() => {
        setDragged(false);
        editing.announceMove(item);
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
        aria-label={fillIn(labels.moveItem, { name })}
        aria-describedby={hintId}
        data-item={item.key}
        index={ids.indexOf(id)}
        count={ids.length}
        onMove={moveTo}
        // Letting go of a drag is no press.
        onClick={(event) => event.detail && hasDragged.current && event.preventDefault()}
      />
    </Reorder.Item>
  );
}

/** The items that show in one part of a bar, in their order. */
export function ShownList(props: ShownListProps): ReactElement {
  const { section, editing } = props;
  const labels = useLabels(CUSTOMIZATION_PANEL_LABELS);
  return (
    <Group title={section.title}>
      {(listProps) => (
        <Reorder.Group
          {...listProps}
          axis="y"
          values={movableIds(section)}
          onReorder={(ids) => editing.reorder(section, ids)}
        >
          {section.shown.map((item) =>
            item.id === undefined ? (
              <motion.li key={item.key} className="tb-custom-row" layout="position">
                <ItemLabel item={item} />
                <span className="tb-custom-lock" role="img" aria-label={labels.itemLocked}>
                  <Glyph path={LOCK} />
                </span>
              </motion.li>
            ) : (
              <MovableRow key={item.key} {...props} item={item} id={item.id} />
            ),
          )}
        </Reorder.Group>
      )}
    </Group>
  );
}
