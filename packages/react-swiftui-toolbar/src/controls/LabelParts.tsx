import type { ReactElement, ReactNode } from "react";

interface LabelPartsProps {
  icon?: ReactNode;
  labelStyle?: string;
  children?: ReactNode;
}

/** An icon and a title, in the one form that the stylesheet, the bars and the menus all read. */
export function LabelParts({ icon, labelStyle, children }: LabelPartsProps): ReactElement {
  if (!icon) return <>{children}</>;
  return (
    <>
      <span className="tb-icon" data-label-style={labelStyle} aria-hidden>
        {icon}
      </span>
      <span className="tb-text">{children}</span>
    </>
  );
}
