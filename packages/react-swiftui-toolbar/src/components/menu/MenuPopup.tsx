"use client";

import * as Radix from "@radix-ui/react-dropdown-menu";
import {
  useCallback,
  useContext,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type SyntheticEvent,
} from "react";
import { isRightToLeft, setAttribute, watchDirection } from "../../foundation/dom/elements.js";
import { activeElementNear, focus, isComposing } from "../../foundation/dom/focus.js";
import { useLayoutEffect, useStableCallback } from "../../foundation/dom/hooks.js";
import { ExistingElement } from "../../foundation/layer/anchor.js";
import { Layer } from "../../foundation/layer/Layer.js";
import { nameOf } from "../../foundation/dom/accessible-name.js";
import { DATA_FOLD, DATA_MENU_OF, DATA_MORE, protocolProps } from "../../foundation/protocol.js";
import { usePlatform } from "../../foundation/settings/settings.js";
import type { BarName } from "../../bars/bar/bar-table.js";
import { overflowSections } from "../../bars/bar/more-sections.js";
import { ScreenContext } from "../../bars/store/contexts.js";
import { adoptMenuStyles } from "./menu-styles.js";
import { EDGE_DISTANCE, MenuRows, OpenMenuContext } from "./MenuRows.js";
import { press } from "./press.js";
import { handleRowKey } from "./row-keys.js";
import { SafeArea } from "./SafeArea.js";
import { useFocusReturn } from "./useFocusReturn.js";
import { useLiveRows } from "./useLiveRows.js";

export interface MenuPopupProps {
  id: string;
  button: HTMLElement;
  isOpen: boolean;
  /** Whether a key opened it, so that the first row takes the focus. */
  isFromKeyboard: boolean;
  /** The elements that its rows are read from; by default those that follow the button. */
  readSections?: () => Node[][];
  /** For More: the bar whose overflowed items are its rows. */
  overflowOf?: BarName;
  onClose: () => void;
}

interface OpenPopupProps extends MenuPopupProps {
  content: HTMLElement | null;
  onContentChange: (content: HTMLElement | null) => void;
}

const keepInside = (event: SyntheticEvent): void => event.stopPropagation();
const preventDefault = (event: Pick<Event, "preventDefault">): void => event.preventDefault();

/** Radix assumes left-to-right unless it is told. */
function useDirection(element: HTMLElement): "ltr" | "rtl" {
  const [isRtl, setRtl] = useState(() => isRightToLeft(element));
  useLayoutEffect(() => watchDirection(element, () => setRtl(isRightToLeft(element))), [element]);
  return isRtl ? "rtl" : "ltr";
}

/** A menu opens towards the middle of its layer. */
function positionFor(anchor: HTMLElement, layer: HTMLElement): Radix.DropdownMenuContentProps {
  const from = anchor.getBoundingClientRect();
  const bounds = layer.getBoundingClientRect();
  const across = (from.x + from.width / 2 - bounds.x) / bounds.width;
  const along = isRightToLeft(anchor) ? 1 - across : across;
  return {
    side: anchor.closest(".tb-foot") ? "top" : "bottom",
    align: along > 0.6 ? "end" : along < 0.4 ? "start" : "center",
  };
}

/** Swallows the tap that closes a menu. Radix's modal menu would block more than the portal container. */
function Backdrop({ onClose }: { onClose: () => void }): ReactElement {
  // The finger whose long press opened the menu clicks here as it lifts, and must not close it.
  const isPressed = useRef(false);
  return (
    <div
      className="tb-menu-backdrop"
      onPointerDown={() => (isPressed.current = true)}
      onMouseDown={preventDefault}
      onClick={() => isPressed.current && onClose()}
      onWheel={onClose}
      onTouchMove={onClose}
    />
  );
}

function OpenPopup(props: OpenPopupProps): ReactElement {
  const { id, button, isOpen, isFromKeyboard, overflowOf, onClose, content, onContentChange } =
    props;
  const store = useContext(ScreenContext);
  const readSections = overflowOf
    ? () => overflowSections(store?.layout?.bars.get(overflowOf))
    : props.readSections;
  const [layer, setLayer] = useState<HTMLElement | null>(null);
  const [safeArea, setSafeArea] = useState<HTMLElement | null>(null);
  const { rows, anchor } = useLiveRows(button, readSections, isOpen);
  const position = useMemo(() => layer && positionFor(anchor, layer), [anchor, layer]);
  const returnFocus = useFocusReturn(button);
  const isChoosing = useRef(false);

  const platform = usePlatform();
  // The content mounts in the next render, and must have its styles before Radix reads them.
  const attachLayer = useCallback((element: HTMLElement | null) => {
    if (element) adoptMenuStyles(element);
    setLayer(element);
  }, []);

  const choose = useStableCallback((control: HTMLElement) => {
    // The focus goes back first, so that whatever the control opens can take it and keep it.
    isChoosing.current = true;
    returnFocus();
    onClose();
    press(control);
    isChoosing.current = false;
  });

  // More has gone with its last row or with its bar, or a folded group is back in the bar.
  const hasLostItsButton =
    !!button.closest(".tb-host[hidden]") ||
    (!!button.hidden && button.matches(`[${DATA_MORE}],[${DATA_FOLD}]`));
  useLayoutEffect(() => {
    if (isOpen && hasLostItsButton) onClose();
  }, [isOpen, hasLostItsButton, onClose]);

  useLayoutEffect(() => {
    if (!layer) return;
    const focused = activeElementNear(layer);
    const isAdrift = !focused || focused.matches("body");
    if (!isOpen && (isAdrift || layer.contains(focused))) returnFocus();
    // The focused row may have gone with its control.
    if (isOpen && isAdrift) focus(content);
    setAttribute(layer, "inert", !isOpen);
    setAttribute(layer, "aria-hidden", !isOpen && "true");
  }, [isOpen, layer, content, rows, returnFocus]);

  const menu = useMemo(
    () => ({ choose, layer, boundaries: layer && safeArea ? [layer, safeArea] : [] }),
    [choose, layer, safeArea],
  );
  return (
    <Radix.Root open={isOpen} onOpenChange={onClose} modal={false} dir={useDirection(button)}>
      <Radix.Trigger asChild>
        <ExistingElement element={anchor} />
      </Radix.Trigger>
      <Layer
        ref={attachLayer}
        origin={button}
        {...protocolProps({ [DATA_MENU_OF]: id })}
        data-keyboard={isFromKeyboard ? "" : undefined}
        onClick={keepInside}
      >
        <SafeArea ref={setSafeArea} />
        {isOpen && <Backdrop onClose={onClose} />}
        {position && (
          <Radix.Content
            {...position}
            ref={onContentChange}
            id={id}
            className="tb-menu"
            data-platform={platform}
            aria-label={nameOf(button)}
            aria-labelledby={undefined}
            onKeyDownCapture={handleRowKey}
            hideWhenDetached={!isOpen}
            sideOffset={EDGE_DISTANCE}
            collisionBoundary={menu.boundaries}
            collisionPadding={EDGE_DISTANCE}
            onFocus={({ target, currentTarget, relatedTarget }) => {
              if (!isFromKeyboard || target !== currentTarget || layer?.contains(relatedTarget))
                return;
              focus(currentTarget.querySelector<HTMLElement>(".tb-row:not([data-disabled])"));
            }}
            onEscapeKeyDown={(event) => isComposing(event) && event.preventDefault()}
            onPointerDownOutside={(event) => {
              if (isChoosing.current || layer?.contains(event.detail.originalEvent.target as Node))
                event.preventDefault();
            }}
            onFocusOutside={(event) => isChoosing.current && event.preventDefault()}
            onCloseAutoFocus={preventDefault}
          >
            <OpenMenuContext.Provider value={menu}>
              <MenuRows rows={rows} />
            </OpenMenuContext.Provider>
          </Radix.Content>
        )}
      </Layer>
    </Radix.Root>
  );
}

/** The open form of a menu button. It stays until Radix has animated its content out. */
export function MenuPopup(props: MenuPopupProps): ReactElement | null {
  const [content, setContent] = useState<HTMLElement | null>(null);
  // Opened again while it is still closing, it starts afresh, and so takes the focus again.
  const [opening, setOpening] = useState({ count: 0, isOpen: props.isOpen });
  if (opening.isOpen !== props.isOpen) {
    setOpening({ count: opening.count + Number(props.isOpen), isOpen: props.isOpen });
  }
  if (!props.isOpen && !content) return null;
  return (
    <OpenPopup key={opening.count} {...props} content={content} onContentChange={setContent} />
  );
}
