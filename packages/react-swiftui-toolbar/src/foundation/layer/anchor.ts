import { forwardRef, useImperativeHandle } from "react";

/**
 * Acts as the `asChild` child of a Radix trigger or anchor, and hands it an element that is
 * already in the page. Buttons have to show before Radix has loaded, so it cannot wrap them.
 */
export const ExistingElement = /* @__PURE__ */ forwardRef<HTMLElement, { element: HTMLElement }>(
  function ExistingElement({ element }, ref) {
    useImperativeHandle(ref, () => element, [element]);
    return null;
  },
);
