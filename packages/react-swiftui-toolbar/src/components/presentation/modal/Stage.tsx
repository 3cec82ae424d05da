"use client";

import {
  useCallback,
  useContext,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from "react";
import { adoptStyles } from "../../../foundation/dom/adopt-styles.js";
import { setAttribute } from "../../../foundation/dom/elements.js";
import { watchKeyboardInset } from "../../../foundation/dom/keyboard-inset.js";
import { DATA_LIFTED } from "../../../foundation/protocol.js";
import { Layer } from "../../../foundation/layer/Layer.js";
import { DismissContext, ScreenContext } from "../../../bars/store/contexts.js";
import { PresentationContext, type Presentation } from "./context.js";
import { KEPT_EVENTS } from "./kept-events.js";
import { findOpener } from "./opener.js";
import css from "./panels.css?inline";

type Elements = Pick<Presentation, "layer" | "backdrop" | "stage">;

interface StageProps extends Omit<Presentation, keyof Elements | "opener"> {
  children: ReactNode;
}

function avoidKeyboard(layer: HTMLElement, stage: HTMLElement): () => void {
  return watchKeyboardInset(layer, ({ isUp, top, bottom }) => {
    // Safari pans the page to show the field, which takes the layer's top out of sight.
    stage.style.top = top ? `${top}px` : "";
    stage.style.bottom = bottom ? `${bottom}px` : "";
    setAttribute(stage, DATA_LIFTED, isUp);
  });
}

/** The layer of one presentation: a backdrop, and over it the area that the keyboard leaves free. */
export function Stage(props: StageProps): ReactElement {
  const { isOpen, opening, origin, close, onExited, children } = props;
  const store = useContext(ScreenContext);
  const [elements, setElements] = useState<Elements>();
  const stopAvoidingKeyboard = useRef<() => void>(undefined);
  const attachLayer = useCallback((layer: HTMLElement | null) => {
    stopAvoidingKeyboard.current?.();
    stopAvoidingKeyboard.current = undefined;
    if (!layer) return;
    // The idle warm-up renders outside the document, and so saves the first tap a restyle.
    adoptStyles(layer.isConnected ? layer : layer.ownerDocument, css);
    const [backdrop, stage] = layer.children as unknown as [HTMLElement, HTMLElement];
    // Before the content mounts, so that a keyboard bar in it measures after the stage has moved.
    stopAvoidingKeyboard.current = avoidKeyboard(layer, stage);
    setElements((known) => (known?.layer === layer ? known : { layer, backdrop, stage }));
  }, []);

  // Read while rendering, since a field with `autoFocus` takes the focus before any effect runs.
  const opener = useMemo(
    () => (opening ? findOpener(origin, store) : undefined),
    [opening, origin, store],
  );

  const presentation = useMemo(
    () => elements && { ...elements, isOpen, opening, origin, opener, close, onExited },
    [elements, isOpen, opening, origin, opener, close, onExited],
  );

  return (
    <Layer ref={attachLayer} origin={origin} {...KEPT_EVENTS}>
      <div className="tb-backdrop" />
      <div className="tb-stage">
        {presentation && (
          <PresentationContext.Provider value={presentation}>
            <DismissContext.Provider value={close}>{children}</DismissContext.Provider>
          </PresentationContext.Provider>
        )}
      </div>
    </Layer>
  );
}
