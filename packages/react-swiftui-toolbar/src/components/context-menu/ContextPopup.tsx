"use client";

import { useContext, useMemo, useRef, type ReactElement, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { nameOf } from "../../foundation/dom/accessible-name.js";
import { isRightToLeft, setAttribute, windowOf } from "../../foundation/dom/elements.js";
import { activeElementNear, focus } from "../../foundation/dom/focus.js";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { keepEvents } from "../../foundation/layer/kept-events.js";
import { defaultContainer } from "../../foundation/layer/Layer.js";
import { FOCUSABLE, focusableIn } from "../../bars/store/markup.js";
import { useIsScreenActive } from "../../bars/store/screen-state.js";
import { ScreenContext } from "../../bars/store/contexts.js";
import { MenuSource } from "../controls/MenuSource.js";
import { MenuPopup } from "../menu/MenuPopup.js";
import { Lift, liftedBox } from "./Lift.js";
import type { MenuRequest } from "./useMenuGestures.js";

interface ContextPopupProps {
  request: MenuRequest;
  label: string | undefined;
  isOpen: boolean;
  onClose: () => void;
  /** The controls that its rows are read from. */
  children: ReactNode;
}

/** With less height over and under an element, its menu opens on top of it. */
const MENU_HEIGHT = 220;
const LONGEST_NAME = 80;

/** What must not reach the row or the link that the menu is declared in. */
const KEPT_EVENTS = /* @__PURE__ */ keepEvents(
  "Click ContextMenu KeyDown KeyUp MouseDown MouseUp PointerDown PointerUp",
);

/** What the menu opens next to: the pointer, the lifted element, or the focused one. */
function anchorBox({ input, element, target, point }: MenuRequest): DOMRect {
  const box = input === "touch" ? liftedBox(element) : target.getBoundingClientRect();
  const fits = Math.max(box.top, windowOf(element).innerHeight - box.bottom) > MENU_HEIGHT;
  if (input !== "mouse" && box.width && fits) return box;
  const { x, y } = point ?? { x: box.x + box.width / 2, y: Math.max(0, box.y) };
  return new DOMRect(x, y);
}

/** Puts an absolutely positioned element at a box of the viewport, whatever it is positioned in. */
function moveTo({ x, y, width, height }: DOMRect, element: HTMLElement, isInScreen: boolean): void {
  element.style.cssText =
    "position:absolute;left:0;top:0;width:100px;outline:none;pointer-events:none";
  const origin = element.getBoundingClientRect();
  const px = (length: number): string => `${length / (origin.width / 100 || 1)}px`;
  const limited = (length: string): string => (isInScreen ? `min(${length}, 100%)` : length);
  Object.assign(element.style, {
    // It stays in its screen when that shrinks, as when a phone turns, and so does the menu.
    left: limited(px(x - origin.x)),
    top: limited(px(y - origin.y)),
    width: px(width),
    height: px(height),
  });
}

/**
 * A context menu's controls and popup. They are in a portal, so that a list or a grid gains no
 * child, and an empty element acts as their button: also a dialog that a row opens points at it.
 */
export function ContextPopup(props: ContextPopupProps): ReactElement {
  const { request, label, isOpen, onClose, children } = props;
  const { element, target, input } = request;
  const screen = useContext(ScreenContext)?.elements?.screen;
  const anchorRef = useRef<HTMLSpanElement>(null);
  const name = useMemo(() => nameOf(request.element).slice(0, LONGEST_NAME), [request]);

  const isActive = useIsScreenActive(isOpen);
  useLayoutEffect(() => {
    if (isOpen && !isActive) onClose();
  }, [isOpen, isActive, onClose]);

  useLayoutEffect(() => {
    const anchor = anchorRef.current;
    if (!anchor) return;
    moveTo(anchorBox(request), anchor, !!screen);
    anchor.dir = isRightToLeft(request.element) ? "rtl" : "ltr";
  }, [request, screen]);

  // A closed menu's shortcuts must not act on the row that it was last opened for.
  useLayoutEffect(() => {
    const source = anchorRef.current?.nextElementSibling;
    if (source) setAttribute(source, "inert", !isOpen);
  }, [isOpen]);

  const returnFocus = (): void => {
    const pressed = target.closest<HTMLElement>(FOCUSABLE);
    focus(element.contains(pressed) ? pressed : (focusableIn(element)[0] ?? pressed));
    if (activeElementNear(element) === anchorRef.current) anchorRef.current?.blur();
  };

  return createPortal(
    <div {...KEPT_EVENTS} style={{ display: "contents" }}>
      <span ref={anchorRef} tabIndex={-1} title={label ?? name} aria-hidden onFocus={returnFocus} />
      <MenuSource>{children}</MenuSource>
      <MenuPopup
        buttonRef={anchorRef}
        isOpen={isOpen}
        isFromKeyboard={input === "keyboard"}
        isBeside
        onClose={onClose}
      >
        {input === "touch" && <Lift element={element} isOpen={isOpen} />}
      </MenuPopup>
    </div>,
    screen ?? defaultContainer(element),
  );
}
