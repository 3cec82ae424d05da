"use client";

import { forwardRef, type CSSProperties } from "react";

const STYLE: CSSProperties = {
  position: "fixed",
  top: "var(--toolbar-safe-area-top, env(safe-area-inset-top, 0px))",
  right: "env(safe-area-inset-right, 0px)",
  bottom:
    "max(var(--toolbar-safe-area-bottom, env(safe-area-inset-bottom, 0px)), env(keyboard-inset-height, 0px))",
  left: "env(safe-area-inset-left, 0px)",
};

/**
 * An empty box that covers the safe area, as a collision boundary. Radix itself allows for a
 * keyboard that shrinks the visual viewport.
 */
export const SafeArea = /* @__PURE__ */ forwardRef<HTMLDivElement>(function SafeArea(_, ref) {
  return <div ref={ref} style={STYLE} />;
});
