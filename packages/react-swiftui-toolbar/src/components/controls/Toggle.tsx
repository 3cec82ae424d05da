"use client";

import { forwardRef, useContext, type ComponentPropsWithoutRef } from "react";
import { useControllable } from "../../foundation/dom/hooks.js";
import { classNames, composeHandlers } from "../../foundation/dom/props.js";
import { DATA_VARIANT, protocolProps } from "../../foundation/protocol.js";
import { ScopeContext } from "../../bars/store/contexts.js";
import { AsItem } from "../../bars/store/ItemHost.js";
import { Control } from "./Control.js";
import { FormValue } from "./FormValue.js";
import { noRepeat } from "./no-repeat.js";
import type { ControlProps } from "./types.js";

export interface ToggleProps extends ControlProps, ComponentPropsWithoutRef<"button"> {
  /** Whether it is on, when the app controls that. */
  pressed?: boolean;
  /**
   * Whether it is on at first.
   * @default false
   */
  defaultPressed?: boolean;
  /** Called when it is switched. */
  onPressedChange?: (pressed: boolean) => void;
  /**
   * When on, `automatic` is filled with the tint, and `plain` takes it only for its icon.
   * In a list or a form, `automatic` is a switch and `plain` a checkmark.
   * @default "automatic"
   */
  variant?: "automatic" | "plain";
  /** While it is on, its form's data has `value`, or else "on", under this name. */
  name?: string;
}

/** On or off: a button that stays pressed in a bar, a checkbox row in a menu, a switch in a page. */
export const Toggle = /* @__PURE__ */ forwardRef<HTMLButtonElement, ToggleProps>(function Toggle(
  { pressed, defaultPressed, onPressedChange, variant = "automatic", name, ...rest },
  ref,
) {
  const [isPressed, setPressed] = useControllable(pressed, !!defaultPressed, onPressedChange);
  const state = useContext(ScopeContext).Row
    ? { role: variant === "plain" ? "checkbox" : "switch", "aria-checked": isPressed }
    : { "aria-pressed": isPressed };
  return (
    <AsItem>
      <Control
        {...state}
        data-state={isPressed ? "on" : "off"}
        {...protocolProps({ [DATA_VARIANT]: variant })}
        {...rest}
        {...noRepeat(rest.onKeyDown)}
        ref={ref}
        className={classNames("tb-toggle", rest.className)}
        onClick={composeHandlers(rest.onClick, () => setPressed(!isPressed))}
      />
      {name && (
        <FormValue
          name={name}
          value={isPressed ? String(rest.value ?? "on") : undefined}
          form={rest.form}
          disabled={rest.disabled}
          // A controlled one that has no default is the app's to reset.
          onReset={() => setPressed(defaultPressed ?? !!pressed)}
        />
      )}
    </AsItem>
  );
});
