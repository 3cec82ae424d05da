import { isElement } from "./elements.js";

/** The accessible name of a control, by the rules that matter for buttons and links. */
export function nameOf(node: Node): string {
  if (!isElement(node)) return node.textContent?.trim() ?? "";
  const root = node.getRootNode() as Partial<NonElementParentNode>;
  const labelledBy = node.getAttribute("aria-labelledby")?.split(" ");
  const { labels, value } = node as Partial<HTMLInputElement>;
  const names = [
    labelledBy?.map((id) => root.getElementById?.(id)?.textContent).join(" "),
    node.getAttribute("aria-label"),
    node.getAttribute("alt"),
    labels?.[0]?.textContent,
    contentText(node),
    // A field named "title" would hide a form's own property.
    node.getAttribute("title"),
    node.matches("input:not([type=hidden],[type=password])") && value,
  ];
  return names.map((name) => (name || "").trim()).find(Boolean) ?? "";
}

function contentText(element: Element): string {
  const parts = [...element.childNodes].map((child) => {
    if (!isElement(child)) return child.nodeType === 3 ? child.textContent : "";
    return child.matches("[aria-hidden=true],[hidden],style") ? "" : ` ${nameOf(child)} `;
  });
  return parts.join("").replace(/\s+/g, " ");
}
