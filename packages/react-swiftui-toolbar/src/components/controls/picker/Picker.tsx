"use client";

import {
  forwardRef,
  useContext,
  useMemo,
  useRef,
  useState,
  type ForwardedRef,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactElement,
  type RefAttributes,
} from "react";
import { isRightToLeft } from "../../../foundation/dom/elements.js";
import { CHEVRON_DOWN, Glyph } from "../../../foundation/dom/glyphs.js";
import { useControllable, useLayoutEffect, useMergedRef } from "../../../foundation/dom/hooks.js";
import { classNames, composeHandlers } from "../../../foundation/dom/props.js";
import {
  DATA_PICKER,
  DATA_ROWS,
  DATA_ROWS_STYLE,
  protocolProps,
} from "../../../foundation/protocol.js";
import { withTint } from "../../../foundation/settings/settings.js";
import { ScopeContext } from "../../../bars/store/contexts.js";
import { AsItem } from "../../../bars/store/ItemHost.js";
import { ScopeProvider } from "../../../bars/store/ScopeProvider.js";
import { FormValue } from "../FormValue.js";
import { Menu } from "../Menu.js";
import { PickerContext, type PickerState } from "./picker-context.js";
import type { ControlProps } from "../types.js";
import { expectStyles } from "../../../foundation/settings/missing-styles.js";

export type PickerValue = string | number;

export interface PickerProps<Value extends PickerValue = string>
  extends ControlProps, Omit<HTMLAttributes<HTMLElement>, "defaultValue"> {
  /** What is being chosen. */
  label: string;
  /** The chosen value, when the app controls it. */
  value?: Value;
  /** The value that is chosen at first. */
  defaultValue?: Value;
  /** Called when another option is chosen. */
  onValueChange?: (value: Value) => void;
  /**
   * A button with a `menu`, a `segmented` control, or `inline` radio rows in the menu or the list around it.
   * @default "menu"
   */
  variant?: "menu" | "segmented" | "inline";
  /** Its form's data has the chosen value under this name. */
  name?: string;
  /**
   * Leaves out the heading over its rows in a menu. The label is still their accessible name.
   * @default false
   */
  hideLabel?: boolean;
}

function chooseByArrow(event: KeyboardEvent<HTMLElement>): void {
  const { currentTarget: group, target, key } = event;
  const across = { ArrowRight: 1, ArrowLeft: -1 }[key] ?? 0;
  const step = { ArrowDown: 1, ArrowUp: -1 }[key] ?? (isRightToLeft(group) ? -across : across);
  if (!step) return;
  event.preventDefault();
  const options = [...group.querySelectorAll<HTMLElement>("[role=radio]:enabled")];
  const next = options.at((options.indexOf(target as HTMLElement) + step) % options.length);
  next?.focus();
  next?.click();
}

/** The chosen option is the group's one tab stop; if none can be, the first is. */
function setTabStop(group: HTMLElement): void {
  const options = [...group.querySelectorAll<HTMLElement>("[role=radio]:enabled")];
  const stop = options.find((option) => option.matches("[aria-checked=true]")) ?? options[0];
  for (const option of options) option.tabIndex = option === stop ? 0 : -1;
}

function PickerWithRef<Value extends PickerValue>(
  props: PickerProps<Value>,
  ref: ForwardedRef<HTMLElement>,
): ReactElement {
  const { label, value, defaultValue, onValueChange, variant = "menu", children, ...own } = props;
  const { icon, labelStyle, badge, help, shortcut, tint, disabled, name, hideLabel, ...rest } = own;
  const { surface, Row } = useContext(ScopeContext);
  const [chosen, choose] = useControllable(value, defaultValue as Value, onValueChange);
  const [valueSlot, setValueSlot] = useState<HTMLElement | null>(null);
  const state = useMemo(
    () => ({ value: chosen, choose, valueSlot }) as PickerState,
    [chosen, choose, valueSlot],
  );
  const options = (
    <PickerContext.Provider value={state}>
      {children}
      {name && (
        <FormValue
          name={name}
          value={chosen?.toString()}
          // A controlled one that has no default is the app's to reset.
          onReset={() => choose((defaultValue ?? value) as Value)}
        />
      )}
    </PickerContext.Provider>
  );
  const isRows = !!Row && variant === "inline";

  const asRows = protocolProps({
    [DATA_ROWS]: "",
    [DATA_ROWS_STYLE]: hideLabel ? "untitled" : undefined,
  });

  const groupRef = useRef<HTMLElement>(null);
  const mergedRef = useMergedRef(groupRef, ref);
  useLayoutEffect(() => {
    if (surface === "page" && groupRef.current) setTabStop(groupRef.current);
  });

  if (variant === "menu") {
    const title = (
      <>
        <span className="tb-picker-label">{label}</span>{" "}
        <span className="tb-picker-value" ref={setValueSlot} />
        <Glyph path={CHEVRON_DOWN} />
      </>
    );
    const control = { icon, labelStyle, badge, help, shortcut, tint, disabled };
    return (
      <Menu
        {...protocolProps({ [DATA_PICKER]: "" })}
        {...rest}
        {...control}
        ref={ref as ForwardedRef<HTMLButtonElement>}
        label={icon && !Row ? label : title}
      >
        <span role="radiogroup" aria-label={label} {...asRows}>
          {options}
        </span>
      </Menu>
    );
  }

  if (process.env.NODE_ENV !== "production" && surface !== "menu")
    expectStyles("controls", "A segmented <Picker>");
  return (
    <AsItem>
      <span
        role="radiogroup"
        aria-label={label}
        title={help}
        {...asRows}
        {...rest}
        ref={mergedRef}
        className={classNames(isRows ? "tb-choices" : "tb-group tb-segments", rest.className)}
        style={withTint(tint, rest.style)}
        // In a bar the arrows move through all of its controls, and choose nothing.
        onKeyDown={
          surface === "page" ? composeHandlers(rest.onKeyDown, chooseByArrow) : rest.onKeyDown
        }
      >
        <ScopeProvider surface={Row && !isRows ? surface : undefined} disabled={disabled}>
          {options}
        </ScopeProvider>
      </span>
    </AsItem>
  );
}

/** One choice among its `PickerOption` children. */
export const Picker = /* @__PURE__ */ forwardRef(PickerWithRef) as <
  Value extends PickerValue = string,
>(
  props: PickerProps<Value> & RefAttributes<HTMLElement>,
) => ReactElement;
