import type { ReactElement, ReactNode } from "react";
import "./Row.css";

export interface RowContentProps {
  /** The row's title. */
  children: ReactNode;
  /** A second line, under a title that is then bold. */
  subtitle?: ReactNode;
  /** An avatar or an icon before the title. */
  leading?: ReactNode;
  /** A value or a control at the row's end. */
  trailing?: ReactNode;
}

export function RowContent(props: RowContentProps): ReactElement {
  const { children, subtitle, leading, trailing } = props;
  return (
    <>
      {leading && <span className="ui-row-leading">{leading}</span>}
      <span className="ui-row-main">
        <span className="ui-row-text">
          <span className="ui-row-title">{children}</span>{" "}
          {subtitle && <span className="ui-row-subtitle">{subtitle}</span>}
        </span>{" "}
        {trailing && <span className="ui-row-trailing">{trailing}</span>}
      </span>
    </>
  );
}
