"use client";

import { useContext, useRef, type ReactElement } from "react";
import { listen } from "../../foundation/dom/elements.js";
import { useLayoutEffect, useStableCallback } from "../../foundation/dom/hooks.js";
import { ScopeContext } from "../../bars/store/contexts.js";

interface FormValueProps {
  name: string;
  /** Without one it is left out of the form's data, as an unchecked checkbox is. */
  value: string | undefined;
  form?: string;
  disabled?: boolean;
  onReset: () => void;
}

/** Puts a control's value into its form's data, and reports when the form is reset. */
export function FormValue({ name, value, form, disabled, onReset }: FormValueProps): ReactElement {
  const scope = useContext(ScopeContext);
  const ref = useRef<HTMLInputElement>(null);
  const reset = useStableCallback(onReset);
  useLayoutEffect(() => {
    const input = ref.current;
    if (!input) return;
    // At the root, since a control in a bar is tied to its form only later.
    return listen(input.getRootNode(), {
      reset: ({ target, defaultPrevented }) =>
        target === input.form && !defaultPrevented && reset(),
    });
  }, [reset]);
  return (
    <input
      ref={ref}
      type="hidden"
      // Bars and menus skip what is `hidden`.
      hidden
      name={value === undefined ? undefined : name}
      value={value ?? ""}
      form={form}
      disabled={disabled || scope.disabled}
    />
  );
}
