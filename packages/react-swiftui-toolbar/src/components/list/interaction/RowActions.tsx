"use client";

import { useRef, useState, type ReactElement, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { listen } from "../../../foundation/dom/elements.js";
import { focus } from "../../../foundation/dom/focus.js";
import { targetOf } from "../../../foundation/dom/input.js";
import { Glyph } from "../../../foundation/dom/glyphs.js";
import { ScopeProvider } from "../../../bars/store/ScopeProvider.js";
import { Button } from "../../controls/Button.js";
import { MenuButton } from "../../controls/MenuButton.js";
import { MenuSource } from "../../controls/MenuSource.js";
import type { ListState } from "../context.js";
import { partOf, rowAround } from "../rows.js";
import type { ListStore, ListValue } from "../store.js";
import { deleteRows } from "./delete.js";
import { indexAfterStep, rowWith, stepRow } from "./move.js";

interface RowActionsProps {
  list: ListState;
  value: ListValue | undefined;
  leading: ReactNode;
  trailing: ReactNode;
  menuButtonProps: object;
}

const TRASH = "M4 6.5h16M9 6.5V4h6v2.5M6 6.5l1 14h10l1-14M10 10.5v6M14 10.5v6";
/** A swipe shows a tray by writing over this, which React leaves alone as it never changes. */
const CLOSED = { visibility: "hidden" } as const;

/**
 * A row's swipe actions, and a menu that offers them and the moves without a gesture. They stay
 * mounted afterwards, since an action may own a dialog.
 */
export function RowActions(props: RowActionsProps): ReactElement {
  const { list, value, leading, menuButtonProps } = props;
  const { store, labels } = list;
  const leadingRef = useRef<HTMLDivElement>(null);
  const trailingRef = useRef<HTMLDivElement>(null);
  const movesRef = useRef<HTMLSpanElement>(null);
  const [possibleSteps, setPossibleSteps] = useState<number[]>([]);
  const canMove = list.canMove && value !== undefined;

  const deleteButton = list.canDelete && value !== undefined && (
    <Button
      buttonRole="destructive"
      icon={<Glyph path={TRASH} />}
      onClick={() => deleteRows(store, [value])}
    >
      {labels.deleteRow}
    </Button>
  );
  const moveButton = (step: number, title: string): ReactElement => (
    <Button
      disabled={!possibleSteps.includes(step)}
      onClick={() => {
        const row = rowWith(store, value);
        if (row) stepRow(store, row, step, labels);
      }}
    >
      {title}
    </Button>
  );
  const findPossibleSteps = (isOpen: boolean): void => {
    const row = isOpen && canMove && rowWith(store, value);
    if (row) setPossibleSteps([-1, 1].filter((by) => indexAfterStep(store, row, by) !== undefined));
  };

  return (
    <>
      <MenuButton
        {...menuButtonProps}
        onOpenChange={findPossibleSteps}
        readSections={() =>
          [leadingRef, trailingRef, movesRef].map(({ current }) => [...(current?.childNodes ?? [])])
        }
      />
      <MenuSource>
        {canMove && (
          <span ref={movesRef}>
            {moveButton(-1, labels.moveItemUp)}
            {moveButton(1, labels.moveItemDown)}
          </span>
        )}
      </MenuSource>
      <ScopeProvider surface="swipe">
        <div ref={leadingRef} className="tb-swipe-actions tb-swipe-leading" style={CLOSED}>
          {leading}
        </div>
        <div ref={trailingRef} className="tb-swipe-actions tb-swipe-trailing" style={CLOSED}>
          {props.trailing === undefined ? deleteButton : props.trailing}
        </div>
      </ScopeProvider>
    </>
  );
}

/** A row starts with a bare button. Its first press swaps in the real menu button, and presses that. */
export function watchMenuButtons(list: HTMLElement, store: ListStore): () => void {
  return listen(list, {
    click(event) {
      const target = targetOf(event);
      const row = rowAround(store, target);
      if (!row || !target?.matches(".tb-row-menu:not([aria-expanded])")) return;
      event.stopPropagation();
      flushSync(row.activate);
      const button = partOf(row, ".tb-row-menu");
      focus(button);
      button?.dispatchEvent(
        new MouseEvent("click", { bubbles: true, cancelable: true, detail: event.detail }),
      );
    },
  });
}
