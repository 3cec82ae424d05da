import { Fragment, isValidElement, type ReactNode } from "react";

function textOf(node: ReactNode): string | undefined {
  if (Array.isArray(node)) {
    const parts = node.map(textOf);
    return parts.includes(undefined) ? undefined : parts.join("");
  }
  if (isValidElement<{ children?: ReactNode }>(node)) {
    return node.type === Fragment ? textOf(node.props.children) : undefined;
  }
  if (node == null || typeof node === "boolean") return "";
  return typeof node === "object" ? undefined : `${node}`;
}

/**
 * Makes one string of children that are all text. Page translation replaces text nodes, after which
 * React can neither update nor remove them, but an element's only string it writes afresh.
 */
export function joinText(children: ReactNode): ReactNode {
  return textOf(children) || children;
}
