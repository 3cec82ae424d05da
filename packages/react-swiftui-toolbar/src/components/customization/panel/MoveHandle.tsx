"use client";

import type { ComponentPropsWithoutRef, KeyboardEvent, ReactElement } from "react";
import { Button } from "../../controls/Button.js";
import { Menu } from "../../controls/Menu.js";
import { Glyph } from "../../../foundation/dom/glyphs.js";
import { CUSTOMIZATION_PANEL_LABELS } from "../../../foundation/settings/labels/customization.js";
import { useLabels } from "../../../foundation/settings/settings.js";

const GRIP = "M4 7h16M4 12h16M4 17h16";

interface MoveHandleProps extends ComponentPropsWithoutRef<"button"> {
  /** The item's place among those that can move, and their number. */
  index: number;
  count: number;
  onMove: (index: number) => void;
}

/** What an item is dragged by. Arrow keys move the item, and a press opens a menu of moves. */
export function MoveHandle({ index, count, onMove, ...rest }: MoveHandleProps): ReactElement {
  const labels = useLabels(CUSTOMIZATION_PANEL_LABELS);
  const last = count - 1;
  const moves = [
    { key: "ArrowUp", label: labels.moveItemUp, to: Math.max(index - 1, 0) },
    { key: "ArrowDown", label: labels.moveItemDown, to: Math.min(index + 1, last) },
    { key: "Home", label: labels.moveItemFirst, to: 0 },
    { key: "End", label: labels.moveItemLast, to: last },
  ];

  const moveByKey = (event: KeyboardEvent): void => {
    const move = moves.find(({ key }) => key === event.key);
    if (!move || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (move.to !== index) onMove(move.to);
  };

  return (
    <Menu {...rest} className="tb-custom-grip" icon={<Glyph path={GRIP} />} onKeyDown={moveByKey}>
      {moves.map(({ key, label, to }) => (
        <Button key={key} disabled={to === index} onClick={() => onMove(to)}>
          {label}
        </Button>
      ))}
    </Menu>
  );
}
