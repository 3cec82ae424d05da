"use client";

import { useRef, type ReactElement } from "react";
import { isElement } from "../../foundation/dom/elements.js";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { nameOf } from "../../bars/store/markup.js";

/** A copy may not share ids with its hidden original: a gradient in a hidden SVG paints nothing. */
function copyOf(node: Node): Node {
  const copy = node.cloneNode(true);
  if (!isElement(copy)) return copy;
  const elements = [copy, ...copy.querySelectorAll("*")];
  const ids = elements.map(({ id }) => id).filter(Boolean);
  for (const attribute of ids.length ? elements.flatMap((each) => [...each.attributes]) : []) {
    if (attribute.name === "id") attribute.value += "-row";
    else if (attribute.name !== "style") {
      attribute.value = attribute.value.replace(/#([^\s)"']+)/, (reference, id: string) => {
        return ids.includes(id) ? `${reference}-row` : reference;
      });
    }
  }
  return copy;
}

function iconOf(source: Node): Node[] {
  if (!isElement(source)) return [];
  const own = source.querySelector(".tb-icon");
  if (own) return [...own.childNodes];
  const image = source.querySelector("svg,img");
  // Among a title's text, an image is part of the title.
  const isInTitle = source.matches(".tb-control") && !!source.textContent?.trim();
  return image && !isInTitle ? [image] : [];
}

function titleOf(source: Node): (Node | string)[] {
  if (!isElement(source)) return [(source as Text).wholeText];
  const title = source.querySelector(".tb-text") ?? source.querySelector(".tb-content");
  return title?.textContent?.trim() ? [...title.childNodes] : [nameOf(source)];
}

function show(target: HTMLElement | null, content: (Node | string)[]): void {
  if (!target) return;
  const next = target.cloneNode() as HTMLElement;
  next.append(...content.map((part) => (typeof part === "string" ? part : copyOf(part))));
  if (!next.isEqualNode(target)) target.replaceChildren(...next.childNodes);
}

/** A copy of a control's icon and title. The menu renders again whenever the original changes. */
export function RowLabel({ source }: { source: Node }): ReactElement {
  const iconRef = useRef<HTMLSpanElement>(null);
  const titleRef = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    show(iconRef.current, iconOf(source));
    show(titleRef.current, titleOf(source));
  });
  return (
    <>
      <span ref={iconRef} className="tb-row-icon" aria-hidden />
      <span ref={titleRef} className="tb-row-title" />
    </>
  );
}
