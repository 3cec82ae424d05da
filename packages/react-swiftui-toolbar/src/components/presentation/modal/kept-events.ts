import { keepEvents } from "../../../foundation/layer/kept-events.js";

/** What must not reach the control or the form that a presentation is declared in. */
export const KEPT_EVENTS = /* @__PURE__ */ keepEvents(
  "Click DoubleClick ContextMenu KeyDown KeyUp Focus Blur Change Input Submit Reset Wheel " +
    "Copy Cut Paste DragStart DragOver Drop MouseDown MouseMove MouseUp MouseOver MouseOut " +
    "PointerDown PointerMove PointerUp PointerCancel PointerOver PointerOut " +
    "TouchStart TouchMove TouchEnd TouchCancel",
);
