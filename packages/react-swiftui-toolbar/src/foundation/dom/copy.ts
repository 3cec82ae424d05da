import { isElement } from "./elements.js";

export const EVERY_CHANGE = {
  subtree: true,
  childList: true,
  attributes: true,
  characterData: true,
};

/** A copy may not share ids with its hidden original: a gradient in a hidden SVG paints nothing. */
export function copyOf(node: Node): Node {
  const copy = node.cloneNode(true);
  if (!isElement(copy)) return copy;
  const elements = [copy, ...copy.querySelectorAll("*")];
  const ids = elements.map(({ id }) => id).filter(Boolean);
  for (const attribute of ids.length ? elements.flatMap((each) => [...each.attributes]) : []) {
    if (attribute.name === "id") attribute.value += "-copy";
    else if (attribute.name !== "style") {
      attribute.value = attribute.value.replace(/#([^\s)"']+)/, (reference, id: string) => {
        return ids.includes(id) ? `${reference}-copy` : reference;
      });
    }
  }
  return copy;
}

/** Fills `target` with copies of `content`, unless it already has them. */
export function copyInto(target: Element | null, content: Iterable<Node | string>): void {
  if (!target) return;
  const next = target.cloneNode() as Element;
  for (const part of content) next.append(typeof part === "string" ? part : copyOf(part));
  if (!next.isEqualNode(target)) target.replaceChildren(...next.childNodes);
}
