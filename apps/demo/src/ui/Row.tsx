import type { ComponentProps, ReactElement } from "react";
import { RowContent, type RowContentProps } from "./RowContent.js";

/** A row that only shows something. */
export function Row(props: RowContentProps): ReactElement {
  return (
    <li>
      <div className="ui-row">
        <RowContent {...props} />
      </div>
    </li>
  );
}

export interface ButtonRowProps
  extends RowContentProps, Omit<ComponentProps<"button">, "children"> {
  /** `navigation` adds a chevron; `action` and `destructive` colour the title. */
  kind?: "navigation" | "action" | "destructive";
}

/** A row to press. In a sidebar, `aria-current` marks the chosen one. */
export function ButtonRow(props: ButtonRowProps): ReactElement {
  const { children, subtitle, leading, trailing, kind, ...button } = props;
  return (
    <li>
      <button type="button" {...button} className="ui-row" data-kind={kind}>
        <RowContent {...{ children, subtitle, leading, trailing }} />
      </button>
    </li>
  );
}

export interface LinkRowProps extends RowContentProps, Omit<ComponentProps<"a">, "children"> {}

/** A row that leads to an address. */
export function LinkRow(props: LinkRowProps): ReactElement {
  const { children, subtitle, leading, trailing, ...link } = props;
  return (
    <li>
      <a {...link} className="ui-row" data-kind="navigation">
        <RowContent {...{ children, subtitle, leading, trailing }} />
      </a>
    </li>
  );
}
