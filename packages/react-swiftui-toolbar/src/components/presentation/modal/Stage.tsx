"use client";

import {
  useCallback,
  useContext,
  useMemo,
  useState,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
} from "react";
import { setAttribute } from "../../../foundation/dom/elements.js";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { watchKeyboardInset } from "../../../foundation/dom/keyboard-inset.js";
import { Layer } from "../../../foundation/layer/Layer.js";
import { DismissContext, ScreenContext } from "../../../bars/store/contexts.js";
import { PresentationContext, type Presentation } from "./context.js";
import { findOpener } from "./opener.js";

type Elements = Pick<Presentation, "layer" | "backdrop" | "stage">;

interface StageProps extends Omit<Presentation, keyof Elements | "opener"> {
  children: ReactNode;
}

/** `stopPropagation` would also keep the event from listeners on the document and the window. */
function keepFromOwner(event: SyntheticEvent): void {
  event.isPropagationStopped = () => true;
}

/** React bubbles events out of a portal, to the control or the form that it is declared in. */
const KEPT_EVENTS = /* @__PURE__ */ Object.fromEntries(
  (
    "Click DoubleClick ContextMenu KeyDown KeyUp Focus Blur Change Input Submit Reset Wheel " +
    "Copy Cut Paste DragStart DragOver Drop MouseDown MouseMove MouseUp MouseOver MouseOut " +
    "PointerDown PointerMove PointerUp PointerCancel PointerOver PointerOut " +
    "TouchStart TouchMove TouchEnd TouchCancel"
  )
    .split(" ")
    .map((name) => [`on${name}`, keepFromOwner]),
);

function avoidKeyboard({ layer, stage }: Elements): () => void {
  return watchKeyboardInset(layer, ({ isUp, top, bottom }) => {
    // Safari pans the page to show the field, which takes the layer's top out of sight.
    stage.style.top = top ? `${top}px` : "";
    stage.style.bottom = `${bottom}px`;
    setAttribute(stage, "data-lifted", isUp);
  });
}

/** The layer of one presentation: a backdrop, and over it the room that the keyboard leaves. */
export function Stage(props: StageProps): ReactElement {
  const { isOpen, opening, origin, close, onExited, children } = props;
  const store = useContext(ScreenContext);
  const [elements, setElements] = useState<Elements>();
  const findElements = useCallback((layer: HTMLElement | null) => {
    if (!layer) return;
    const [backdrop, stage] = layer.children as unknown as [HTMLElement, HTMLElement];
    setElements((known) => (known?.layer === layer ? known : { layer, backdrop, stage }));
  }, []);

  // Read while rendering, since a field with `autoFocus` takes the focus before any effect runs.
  const opener = useMemo(
    () => (opening ? findOpener(origin, store) : undefined),
    [opening, origin, store],
  );

  // The content waits for this, so that a keyboard bar in it measures after the stage has moved.
  const [watched, setWatched] = useState<Elements>();
  useLayoutEffect(() => {
    setWatched(elements);
    return elements && avoidKeyboard(elements);
  }, [elements]);

  const presentation = useMemo(
    () => watched && { ...watched, isOpen, opening, origin, opener, close, onExited },
    [watched, isOpen, opening, origin, opener, close, onExited],
  );

  return (
    <Layer ref={findElements} origin={origin} {...KEPT_EVENTS}>
      <div className="tb-backdrop" />
      <div className="tb-stage">
        {presentation && watched === elements && (
          <PresentationContext.Provider value={presentation}>
            <DismissContext.Provider value={close}>{children}</DismissContext.Provider>
          </PresentationContext.Provider>
        )}
      </div>
    </Layer>
  );
}
