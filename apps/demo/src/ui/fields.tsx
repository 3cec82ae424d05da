import type { ComponentProps, ReactElement } from "react";
import { RowContent, type RowContentProps } from "./RowContent.js";
import "./fields.css";

function FieldRow(props: RowContentProps): ReactElement {
  return (
    <li>
      <label className="ui-row">
        <RowContent {...props} />
      </label>
    </li>
  );
}

export interface SwitchRowProps extends Omit<RowContentProps, "trailing"> {
  checked: boolean;
  onCheckedChange: (checked: boolean) => void;
  disabled?: boolean;
}

/** A row with an on-off switch. */
export function SwitchRow(props: SwitchRowProps): ReactElement {
  const { checked, onCheckedChange, disabled, ...row } = props;
  const input = (
    <input
      type="checkbox"
      role="switch"
      className="ui-switch"
      checked={checked}
      disabled={disabled}
      onChange={(event) => onCheckedChange(event.target.checked)}
    />
  );
  return <FieldRow {...row} trailing={input} />;
}

export interface CheckRowProps extends SwitchRowProps {
  /** Makes the row a radio button: of the rows that share this name, one is chosen. */
  radioGroup?: string;
}

/** A row that shows a checkmark while it is chosen. */
export function CheckRow(props: CheckRowProps): ReactElement {
  const { checked, onCheckedChange, disabled, radioGroup, ...row } = props;
  const input = (
    <input
      type={radioGroup ? "radio" : "checkbox"}
      name={radioGroup}
      className="ui-check"
      checked={checked}
      disabled={disabled}
      onChange={(event) => onCheckedChange(event.target.checked)}
    />
  );
  return <FieldRow {...row} trailing={input} />;
}

/** A row that begins with a circle, which is ticked once it is done. */
export function TodoRow(props: Omit<SwitchRowProps, "leading" | "disabled">): ReactElement {
  const { checked, onCheckedChange, ...row } = props;
  const input = (
    <input
      type="checkbox"
      className="ui-check ui-todo"
      checked={checked}
      onChange={(event) => onCheckedChange(event.target.checked)}
    />
  );
  return <FieldRow {...row} leading={input} />;
}

export interface TextFieldRowProps extends ComponentProps<"input"> {
  /** The field's name. It shows before the field unless `hideLabel` is set. */
  label: string;
  /** Gives the field the whole row, with the label as its placeholder. */
  hideLabel?: boolean;
}

/** A row with a one-line field. */
export function TextFieldRow({ label, hideLabel, ...input }: TextFieldRowProps): ReactElement {
  return (
    <li>
      <label className="ui-row">
        <span className="ui-row-main">
          {!hideLabel && <span className="ui-field-label">{label}</span>}
          <input
            className="ui-text-field"
            {...(hideLabel && { "aria-label": label, placeholder: label })}
            {...input}
          />
        </span>
      </label>
    </li>
  );
}

export interface SelectRowProps<Value extends string> {
  label: string;
  value: Value;
  onValueChange: (value: Value) => void;
  /** Each value's title. */
  options: Record<Value, string>;
}

/** A row that chooses one of a few values from the system's own menu. */
export function SelectRow<Value extends string>(props: SelectRowProps<Value>): ReactElement {
  const { label, value, onValueChange, options } = props;
  const select = (
    <select
      aria-label={label}
      className="ui-select"
      value={value}
      onChange={(event) => onValueChange(event.target.value as Value)}
    >
      {Object.entries<string>(options).map(([option, title]) => (
        <option key={option} value={option}>
          {title}
        </option>
      ))}
    </select>
  );
  return <FieldRow trailing={select}>{label}</FieldRow>;
}
