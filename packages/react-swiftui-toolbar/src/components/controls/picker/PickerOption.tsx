"use client";

import { forwardRef, useContext, type ComponentPropsWithoutRef } from "react";
import { createPortal } from "react-dom";
import { composeHandlers } from "../../../foundation/dom/props.js";
import { warnOnce } from "../../../foundation/settings/warn.js";
import { Control } from "../Control.js";
import { PickerContext } from "./picker-context.js";
import type { PickerValue } from "./Picker.js";
import type { ControlProps } from "../types.js";

export interface PickerOptionProps
  extends ControlProps, Omit<ComponentPropsWithoutRef<"button">, "value"> {
  /** The picker's value while this option is chosen. */
  value: PickerValue;
}

/** One of a `Picker`'s choices. */
export const PickerOption = /* @__PURE__ */ forwardRef<HTMLButtonElement, PickerOptionProps>(
  function PickerOption({ value, ...rest }, ref) {
    const picker = useContext(PickerContext);
    if (process.env.NODE_ENV !== "production" && !picker) {
      warnOnce("<PickerOption> is outside any <Picker>, so it chooses nothing. Put it inside one.");
    }
    const isChosen = picker?.value === value;
    return (
      <>
        <Control
          role="radio"
          aria-checked={isChosen}
          {...rest}
          ref={ref}
          onClick={composeHandlers(rest.onClick, () => picker?.choose(value))}
        />
        {isChosen && picker.valueSlot && createPortal(rest.children, picker.valueSlot)}
      </>
    );
  },
);
