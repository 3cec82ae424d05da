"use client";

import { useRef, type ReactElement } from "react";
import { copyInto } from "../../foundation/dom/copy.js";
import { isElement } from "../../foundation/dom/elements.js";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { nameOf } from "../../foundation/dom/accessible-name.js";
import { DATA_PICKER } from "../../foundation/protocol.js";

function iconOf(source: Node): Node[] {
  if (!isElement(source)) return [];
  // The only images in a picker that shows its value are that value's and the chevron.
  if (source.querySelector(".tb-picker-value")) return [];
  const own = source.querySelector(".tb-icon");
  if (own) return [...own.childNodes];
  const image = source.querySelector("svg,img");
  // Among a title's text, an image is part of the title.
  const isInTitle = source.matches(".tb-control") && !!source.textContent?.trim();
  return image && !isInTitle ? [image] : [];
}

function titleOf(source: Node): (Node | string)[] {
  if (!isElement(source)) return [(source as Text).wholeText];
  const title =
    source.querySelector(".tb-picker-label,.tb-text") ?? source.querySelector(".tb-content");
  return title?.textContent?.trim() ? [...title.childNodes] : [nameOf(source)];
}

/** The title of a picker's chosen option. */
function valueOf(source: Node): string | undefined {
  if (!isElement(source) || !source.matches(`[${DATA_PICKER}]`)) return;
  const chosen = source.nextElementSibling?.querySelector("[role=radio][aria-checked=true]");
  return chosen ? nameOf(chosen) : undefined;
}

/** A copy of a control's icon and title. The menu renders again whenever the original changes. */
export function RowLabel({ source }: { source: Node }): ReactElement {
  const iconRef = useRef<HTMLSpanElement>(null);
  const titleRef = useRef<HTMLSpanElement>(null);
  const value = valueOf(source);
  useLayoutEffect(() => {
    copyInto(iconRef.current, iconOf(source));
    copyInto(titleRef.current, titleOf(source));
  });
  return (
    <>
      <span ref={iconRef} className="tb-row-icon" aria-hidden />
      <span className="tb-row-title">
        <span ref={titleRef} />
        {value && <small>{` ${value}`}</small>}
      </span>
    </>
  );
}
