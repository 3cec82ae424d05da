import type { SyntheticEvent } from "react";

/** `stopPropagation` would also keep the event from listeners on the document and the window. */
function keepFromOwner(event: SyntheticEvent): void {
  event.isPropagationStopped = () => true;
}

/** React bubbles events out of a portal, to the control or the form that it is declared in. */
export const KEPT_EVENTS = /* @__PURE__ */ Object.fromEntries(
  (
    "Click DoubleClick ContextMenu KeyDown KeyUp Focus Blur Change Input Submit Reset Wheel " +
    "Copy Cut Paste DragStart DragOver Drop MouseDown MouseMove MouseUp MouseOver MouseOut " +
    "PointerDown PointerMove PointerUp PointerCancel PointerOver PointerOut " +
    "TouchStart TouchMove TouchEnd TouchCancel"
  )
    .split(" ")
    .map((name) => [`on${name}`, keepFromOwner]),
);
