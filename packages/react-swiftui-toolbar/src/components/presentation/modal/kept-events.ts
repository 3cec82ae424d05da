import { keepEvents } from "../../../foundation/layer/kept-events.js";

/** What must not reach the control or the form that a presentation is declared in. */
export const KEPT_EVENTS = /* @__PURE__ */ keepEvents(
  "Click DoubleClick AuxClick ContextMenu KeyDown KeyPress KeyUp Focus Blur Wheel Copy Cut Paste " +
    "BeforeInput Input Change Select Invalid Submit Reset " +
    "CompositionStart CompositionUpdate CompositionEnd " +
    "DragStart Drag DragEnter DragOver DragLeave Drop DragEnd " +
    "MouseDown MouseMove MouseUp MouseOver MouseOut " +
    "PointerDown PointerMove PointerUp PointerCancel PointerOver PointerOut " +
    "TouchStart TouchMove TouchEnd TouchCancel",
);
