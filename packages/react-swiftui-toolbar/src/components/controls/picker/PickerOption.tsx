"use client";

import { forwardRef, useContext, useRef, type ComponentPropsWithoutRef } from "react";
import { copyInto, EVERY_CHANGE } from "../../../foundation/dom/copy.js";
import { useLayoutEffect, useMergedRef } from "../../../foundation/dom/hooks.js";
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

/** Keeps a copy of an option's title in `slot`. A portal would send its clicks to the option's parents. */
function mirrorTitle(option: HTMLElement, slot: HTMLElement): () => void {
  const update = (): void => {
    const content = option.querySelector(".tb-content");
    const title = [...(content?.children ?? [])].find((child) => child.matches(".tb-text"));
    copyInto(slot, (title ?? content)?.childNodes ?? []);
  };
  const observer = new MutationObserver(update);
  observer.observe(option, EVERY_CHANGE);
  update();
  return () => {
    observer.disconnect();
    slot.replaceChildren();
  };
}

/** One of a `Picker`'s choices. */
export const PickerOption = /* @__PURE__ */ forwardRef<HTMLButtonElement, PickerOptionProps>(
  function PickerOption({ value, ...rest }, forwardedRef) {
    const picker = useContext(PickerContext);
    if (process.env.NODE_ENV !== "production" && !picker) {
      warnOnce("<PickerOption> is outside any <Picker>, so it chooses nothing. Put it inside one.");
    }
    const isChosen = picker?.value === value;
    const ref = useRef<HTMLButtonElement>(null);
    const slot = isChosen ? picker.valueSlot : null;
    // With the title among the dependencies, the copy changes in the same commit.
    useLayoutEffect(() => {
      if (slot && ref.current) return mirrorTitle(ref.current, slot);
    }, [slot, rest.children]);

    return (
      <Control
        role="radio"
        aria-checked={isChosen}
        {...rest}
        ref={useMergedRef(ref, forwardedRef)}
        onClick={composeHandlers(rest.onClick, () => picker?.choose(value))}
      />
    );
  },
);
