import { type PointerEvent, type ReactElement, useRef } from "react";
import { clampWidth } from "./route.js";

/** Drags its parent's right edge. The Width slider does the same for keyboards and screen readers. */
export function WidthHandle({ onChange }: { onChange: (width: number) => void }): ReactElement {
  const grabOffset = useRef(0);

  function grab({ currentTarget, pointerId, clientX }: PointerEvent<HTMLElement>): void {
    grabOffset.current = clientX - currentTarget.parentElement!.offsetWidth;
    currentTarget.setPointerCapture(pointerId);
  }

  function drag({ currentTarget, pointerId, clientX }: PointerEvent): void {
    if (currentTarget.hasPointerCapture(pointerId))
      onChange(clampWidth(clientX - grabOffset.current));
  }

  return (
    <div
      aria-hidden
      title="Drag to resize"
      className="width-handle"
      onPointerDown={grab}
      onPointerMove={drag}
    />
  );
}
