import { type ComponentProps, type ReactElement, type ReactNode, useId } from "react";
import "./List.css";

export interface ListProps extends ComponentProps<"ul"> {
  /**
   * Edge to edge, an inset card, or a sidebar's rounded rows.
   * @default "plain"
   */
  variant?: "plain" | "grouped" | "sidebar";
  /** A heading above the rows, which also names the list. */
  header?: string;
  /** Small print under the rows. */
  footer?: ReactNode;
}

/** One section of rows. Several in a row make a sectioned list or a form. */
export function List({ variant = "plain", header, footer, ...props }: ListProps): ReactElement {
  const headerId = useId();
  return (
    <div className="ui-list" data-variant={variant}>
      {header && (
        <h2 id={headerId} className="ui-list-header">
          {header}
        </h2>
      )}
      {/* Safari drops the role of a list that has no bullets. */}
      <ul role="list" aria-labelledby={header ? headerId : undefined} {...props} />
      {footer && <p className="ui-list-footer">{footer}</p>}
    </div>
  );
}
