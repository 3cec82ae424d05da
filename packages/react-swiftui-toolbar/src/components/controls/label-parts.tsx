import type { ReactNode } from "react";

/** An icon and a title, in the one form that the stylesheet, the bars and the menus all read. */
export function labelParts(icon: ReactNode, title: ReactNode, labelStyle?: string): ReactNode {
  if (!icon) return title;
  return (
    <>
      <span className="tb-icon" data-label-style={labelStyle} aria-hidden>
        {icon}
      </span>
      <span className="tb-text">{title}</span>
    </>
  );
}
