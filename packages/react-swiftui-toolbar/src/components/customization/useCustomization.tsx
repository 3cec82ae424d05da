"use client";

import { useCallback, useRef, useState, type ReactNode } from "react";
import { useLazyModule } from "../../foundation/dom/lazy.js";
import { customizationCode } from "./lazy.js";
import { readStored } from "./storage.js";
import type { Arrange, CustomizationProps } from "./types.js";

/** How a toolbar arranges its items, and what it renders beside them. Both need an `id`. */
export function useCustomization(
  id: string | undefined,
  props: CustomizationProps,
): [Arrange?, ReactNode?] {
  const [hasFailed, setFailed] = useState(false);
  const code = useLazyModule(customizationCode, id !== undefined, () => setFailed(true));
  const applyRef = useRef<Arrange>(undefined);
  const isGiven = !!(props.customization ?? props.defaultCustomization);

  const arrange = useCallback<Arrange>(
    (items) => {
      if (applyRef.current) return applyRef.current(items);
      // Until the code has loaded, a customized toolbar waits rather than show the default first.
      const waits = !hasFailed && (isGiven || readStored(id ?? ""));
      return items.filter(({ toolbar, kind, defaultHidden }) => {
        return toolbar?.id !== id || kind || !(waits || defaultHidden);
      });
    },
    [id, hasFailed, isGiven],
  );

  if (id === undefined) return [];
  return [arrange, code && <code.Customization {...props} {...{ id, arrange, applyRef }} />];
}
