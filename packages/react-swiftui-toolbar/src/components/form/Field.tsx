"use client";

import { useContext, useId, type AriaAttributes, type ReactElement, type ReactNode } from "react";
import { classNames } from "../../foundation/dom/props.js";
import { joinText } from "../../foundation/dom/text.js";
import { expectStyles } from "../../foundation/settings/missing-styles.js";
import { ScopeContext } from "../../bars/store/contexts.js";
import { AsItem } from "../../bars/store/ItemHost.js";

/** What `TextField` and `TextEditor` add to their elements' props. */
export interface FieldProps {
  /** The field's name. */
  label: string;
  /**
   * Gives the field the whole row, with the label as its placeholder.
   * @default false
   */
  hideLabel?: boolean;
  /** A message under the field, which marks it as invalid and is read out with it. */
  error?: ReactNode;
}

interface InputProps extends AriaAttributes {
  id?: string;
  className?: string;
  placeholder?: string;
  disabled?: boolean;
}

interface FieldLayoutProps<Props> {
  props: Props & FieldProps;
  renderInput: (props: Omit<Props, keyof FieldProps>) => ReactElement;
}

/** A label, an input and its error, tied together. In a list or a form they are a row. */
export function Field<Props extends InputProps>({
  props,
  renderInput,
}: FieldLayoutProps<Props>): ReactElement {
  if (process.env.NODE_ENV !== "production") expectStyles("list", "A <TextField> or <TextEditor>");
  const { label, hideLabel, error, ...rest } = props;
  const { Row, disabled } = useContext(ScopeContext);
  const generatedId = useId();
  const id = props.id ?? generatedId;
  const errorId = `${generatedId}error`;
  return (
    <AsItem>
      <div className={classNames("tb-field", Row && "tb-in-row")}>
        <div>
          {!hideLabel && <label htmlFor={id}>{label}</label>}
          {renderInput({
            "aria-invalid": error ? true : undefined,
            ...(hideLabel && { "aria-label": label, placeholder: label }),
            ...rest,
            id,
            disabled: props.disabled || disabled,
            className: classNames("tb-input", props.className),
            "aria-describedby":
              classNames(!!error && errorId, props["aria-describedby"]) || undefined,
          })}
          {error && (
            <div id={errorId} role="alert">
              {joinText(error)}
            </div>
          )}
        </div>
      </div>
    </AsItem>
  );
}
