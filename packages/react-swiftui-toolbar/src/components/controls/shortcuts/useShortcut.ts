import type { RefObject } from "react";
import { deferredModule } from "../../../foundation/dom/deferred.js";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { whenLoaded } from "../../../foundation/dom/lazy.js";
import { useIsScreenActive } from "../../../bars/store/screen-state.js";
import * as registry from "./registry.js";

const registryCode = /* @__PURE__ */ deferredModule(
  () => import("./registry.js"),
  process.env.NODE_ENV !== "production" && registry,
);

/** Gives a control a keyboard shortcut. The code for that loads with the first control that has one. */
export function useShortcut(ref: RefObject<HTMLElement | null>, text: string | undefined): void {
  const isActive = useIsScreenActive(!!text);
  useLayoutEffect(() => {
    const control = ref.current;
    if (control && text && isActive)
      return whenLoaded(registryCode, (code) => code.addShortcut(control, text));
  }, [ref, text, isActive]);
}
