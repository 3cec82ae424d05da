"use client";

import * as Radix from "@radix-ui/react-dropdown-menu";
import { useMemo, useRef, useState, type ReactElement } from "react";
import { nameOf } from "../../foundation/dom/accessible-name.js";
import { isRightToLeft, watchDirection } from "../../foundation/dom/elements.js";
import { activeElementNear, focus } from "../../foundation/dom/focus.js";
import { isComposing } from "../../foundation/dom/input.js";
import { passEscapeOn } from "../../foundation/layer/pass-escape.js";
import { useLayoutEffect, useStableCallback } from "../../foundation/dom/hooks.js";
import { ExistingElement } from "../../foundation/layer/anchor.js";
import { keepInside } from "../../foundation/layer/collisions.js";
import { DATA_FOLD, DATA_MORE } from "../../foundation/protocol.js";
import { usePlatform } from "../../foundation/settings/settings.js";
import { growFrom, shrinkInto } from "./grow.js";
import { MenuRows, OpenMenuContext } from "./MenuRows.js";
import { placementOver, type Placement } from "./placement.js";
import { press } from "./press.js";
import { handleRowKey } from "./row-keys.js";
import { useLiveRows, type RowSource } from "./useLiveRows.js";

/** What is in the page before the rows are. */
export interface Stage {
  layer: HTMLElement;
  safeArea: HTMLElement;
  /** What showed of the button as the menu opened, and the menu's place by it. */
  anchor: HTMLElement;
  placement: Placement;
  /** The growing glass that the menu takes over from, if there is motion. */
  glass?: HTMLElement;
}

interface MenuContentProps {
  id: string;
  button: HTMLElement;
  stage: Stage;
  source?: RowSource;
  isOpen: boolean;
  isFromKeyboard: boolean;
  returnFocus: () => void;
  onClose: () => void;
  onExited: () => void;
}

/** Radix assumes left-to-right unless it is told. */
function useDirection(element: HTMLElement): "ltr" | "rtl" {
  const [isRtl, setRtl] = useState(() => isRightToLeft(element));
  useLayoutEffect(() => watchDirection(element, () => setRtl(isRightToLeft(element))), [element]);
  return isRtl ? "rtl" : "ltr";
}

/** The Radix menu, with its rows. */
export function MenuContent(props: MenuContentProps): ReactElement {
  const { id, button, stage, source, isOpen, isFromKeyboard, returnFocus, onClose, onExited } =
    props;
  const { layer, safeArea, glass } = stage;
  const { rows, anchor } = useLiveRows(button, source, isOpen);
  const placement = useMemo(
    () => (anchor === stage.anchor ? stage.placement : placementOver(anchor, layer, safeArea)),
    [anchor, stage, layer, safeArea],
  );
  const content = useRef<HTMLElement | null>(null);
  const stopGrowing = useRef<() => void>(undefined);
  const isChoosing = useRef(false);

  // A ref and not state, which would render every row a second time.
  const attach = useStableCallback((element: HTMLElement | null) => {
    content.current = element;
    stopGrowing.current?.();
    if (element && glass) stopGrowing.current = growFrom(glass, element);
  });
  // Not on the content, whose ref Radix also detaches for a moment when it renders.
  const noteExit = useStableCallback((rows: HTMLElement | null) => {
    if (!rows) onExited();
  });

  useLayoutEffect(() => {
    if (!isOpen && glass && content.current) return shrinkInto(anchor, content.current);
  }, [isOpen, glass, anchor]);

  // More has gone with its last row or with its bar, or a folded group is back in the bar.
  const hasLostItsButton =
    !!button.closest(".tb-host[hidden]") ||
    (!!button.hidden && button.matches(`[${DATA_MORE}],[${DATA_FOLD}]`));
  useLayoutEffect(() => {
    if (isOpen && hasLostItsButton) onClose();
  }, [isOpen, hasLostItsButton, onClose]);

  // The focused row may have gone with its control.
  const [firstRows] = useState(rows);
  useLayoutEffect(() => {
    const focused = activeElementNear(layer);
    if (isOpen && rows !== firstRows && (!focused || focused.matches("body")))
      focus(content.current);
  }, [isOpen, layer, rows, firstRows]);

  const choose = useStableCallback((control: HTMLElement) => {
    // The focus goes back first, so that whatever the control opens can take it and keep it.
    isChoosing.current = true;
    returnFocus();
    onClose();
    press(control);
    isChoosing.current = false;
  });
  const menu = useMemo(
    () => ({ choose, layer, boundaries: [layer, safeArea] }),
    [choose, layer, safeArea],
  );

  return (
    <Radix.Root open={isOpen} onOpenChange={onClose} modal={false} dir={useDirection(button)}>
      <Radix.Trigger asChild>
        <ExistingElement element={anchor} />
      </Radix.Trigger>
      <Radix.Content
        {...placement}
        ref={attach}
        id={id}
        className={glass ? "tb-menu tb-menu-morphs" : "tb-menu"}
        data-platform={usePlatform()}
        aria-label={nameOf(button)}
        aria-labelledby={undefined}
        onKeyDownCapture={handleRowKey}
        hideWhenDetached={!isOpen}
        {...keepInside(menu.boundaries)}
        onFocus={({ target, currentTarget, relatedTarget }) => {
          if (!isFromKeyboard || target !== currentTarget || layer.contains(relatedTarget)) return;
          focus(currentTarget.querySelector<HTMLElement>(".tb-row:not([data-disabled])"));
        }}
        onEscapeKeyDown={(event) => {
          if (!isOpen) passEscapeOn(event);
          else if (isComposing(event)) event.preventDefault();
        }}
        onPointerDownOutside={(event) => {
          if (isChoosing.current || layer.contains(event.detail.originalEvent.target as Node))
            event.preventDefault();
        }}
        onFocusOutside={(event) => isChoosing.current && event.preventDefault()}
        onCloseAutoFocus={(event) => event.preventDefault()}
      >
        <OpenMenuContext.Provider value={menu}>
          <div ref={noteExit} className="tb-menu-rows">
            <MenuRows rows={rows} />
          </div>
        </OpenMenuContext.Provider>
      </Radix.Content>
    </Radix.Root>
  );
}
