import type { ReactNode } from "react";
import { joinText } from "../../foundation/dom/text.js";
import { DATA_LABEL_STYLE, protocolProps } from "../../foundation/protocol.js";

/**
 * The key of the element around `labelParts`. When an icon comes or goes, React then replaces that
 * element, and does not look for text nodes in it that page translation may have replaced.
 */
export function labelKey(icon: ReactNode): string {
  return icon ? "icon" : "title";
}

/** An icon and a title, in the one form that the stylesheet, the bars and the menus all read. */
export function labelParts(icon: ReactNode, title: ReactNode, labelStyle?: string): ReactNode {
  if (!icon) return joinText(title);
  return (
    <>
      <span className="tb-icon" {...protocolProps({ [DATA_LABEL_STYLE]: labelStyle })} aria-hidden>
        {icon}
      </span>
      <span className="tb-text">{joinText(title)}</span>
    </>
  );
}
