"use client";

import { useId, useRef, useState, type ReactElement, type ReactNode } from "react";
import { flushSync } from "react-dom";
import {
  cleanUpAll,
  listen,
  prefersReducedMotion,
  setAttribute,
  windowOf,
} from "../../foundation/dom/elements.js";
import { activeElementNear } from "../../foundation/dom/focus.js";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { afterPaint } from "../../foundation/dom/lazy.js";
import { Layer } from "../../foundation/layer/Layer.js";
import { DATA_MENU_OF, protocolProps } from "../../foundation/protocol.js";
import { useSettings } from "../../foundation/settings/settings.js";
import { visibleProxyFor } from "../../bars/store/visible-proxy.js";
import { startGlass } from "./grow.js";
import { adoptMenuStyles } from "./menu-styles.js";
import { MenuContent, type Stage } from "./MenuContent.js";
import { ignoreOpeningPress } from "./opening-press.js";
import { placementBeside, placementOver } from "./placement.js";
import { SafeArea } from "./SafeArea.js";
import { useFocusReturn } from "./useFocusReturn.js";
import type { RowSource } from "./useLiveRows.js";

export interface MenuLayerProps {
  button: HTMLElement;
  isOpen: boolean;
  /** Whether a key opened it, so that the first row takes the focus. */
  isFromKeyboard: boolean;
  /** By default the rows are read from the elements that follow the button. */
  source?: RowSource;
  /** Whether it opens next to its button, as a context menu does, and not over it. */
  isBeside?: boolean;
  /** What shows between the page and the menu. */
  children?: ReactNode;
  onClose: () => void;
  onExited: () => void;
}

/** Swallows the tap that closes a menu. Radix's modal menu would block more than the portal container. */
function Backdrop({ onClose }: { onClose: () => void }): ReactElement {
  // Only a press that began here closes the menu, and not the one that opened it.
  const isPressed = useRef(false);
  return (
    <div
      className="tb-menu-backdrop"
      onPointerDown={() => (isPressed.current = true)}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => isPressed.current && onClose()}
      onContextMenu={() => isPressed.current && onClose()}
      onWheel={onClose}
      onTouchMove={onClose}
    />
  );
}

/** Runs `task` after the next paint, or before a key that comes first. Returns a clean-up. */
function afterPaintOrKey(view: Window, task: () => void): () => void {
  const run = (): void => {
    stop();
    flushSync(task);
  };
  const stop = cleanUpAll(afterPaint(run), listen(view, { keydown: run }, { capture: true }));
  return stop;
}

/**
 * One opening of a menu. Radix and the rows take most of the time that this needs, so the first
 * frame shows only the glass, and they mount after it.
 */
export function MenuLayer(props: MenuLayerProps): ReactElement {
  const { button, isOpen, isFromKeyboard, source, isBeside, children, onClose, onExited } = props;
  const { portalContainer } = useSettings();
  const id = useId();
  const layerRef = useRef<HTMLDivElement>(null);
  const safeAreaRef = useRef<HTMLDivElement>(null);
  const [stage, setStage] = useState<Stage>();
  const [waitsForPaint] = useState(!isFromKeyboard);
  const returnFocus = useFocusReturn(button);

  useLayoutEffect(() => {
    const layer = layerRef.current;
    const safeArea = safeAreaRef.current;
    if (!layer || !safeArea) return;
    adoptMenuStyles(layer);
    const anchor = visibleProxyFor(button);
    const placement = (isBeside ? placementBeside : placementOver)(anchor, layer, safeArea);
    // jsdom has no animations.
    const grows = !isBeside && "animate" in layer && !prefersReducedMotion(layer);
    const glass = grows ? startGlass(layer, anchor, placement) : undefined;
    const mount = (): void => setStage({ layer, safeArea, anchor, placement, glass });
    return cleanUpAll(
      glass && waitsForPaint ? afterPaintOrKey(windowOf(layer), mount) : void mount(),
      ignoreOpeningPress(layer),
      () => glass?.remove(),
    );
    // Another container means another layer.
  }, [button, isBeside, waitsForPaint, portalContainer]);

  useLayoutEffect(() => {
    if (!isOpen) return;
    button.setAttribute("aria-controls", id);
    return () => button.removeAttribute("aria-controls");
  }, [isOpen, button, id]);

  useLayoutEffect(() => {
    const layer = layerRef.current;
    if (isOpen || !layer) return;
    const focused = activeElementNear(layer);
    if (!focused || focused.matches("body") || layer.contains(focused)) returnFocus();
    setAttribute(layer, "inert", true);
    setAttribute(layer, "aria-hidden", "true");
    if (!stage) onExited();
  }, [isOpen, stage, returnFocus, onExited]);

  return (
    <Layer
      ref={layerRef}
      origin={button}
      {...protocolProps({ [DATA_MENU_OF]: id })}
      data-keyboard={isFromKeyboard ? "" : undefined}
      onClick={(event) => event.stopPropagation()}
      // The menu key and a long press raise the browser's menu when ours is already there.
      onContextMenu={(event) => isBeside && event.preventDefault()}
    >
      <SafeArea ref={safeAreaRef} />
      {children}
      {isOpen && <Backdrop onClose={onClose} />}
      {stage && (
        <MenuContent
          {...{ id, button, stage, source, isOpen, isFromKeyboard, returnFocus, onClose, onExited }}
        />
      )}
    </Layer>
  );
}
