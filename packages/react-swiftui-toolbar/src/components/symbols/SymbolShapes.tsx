"use client";

import type { IconNode } from "lucide";
import { createElement, useId, type ReactNode } from "react";

interface SymbolShapesProps {
  shapes: IconNode;
  /** Cuts the other shapes out of the first, which would hide them once it is filled. */
  isCutOut: boolean;
}

/** The SVG shapes of one icon. */
export function SymbolShapes({ shapes, isCutOut }: SymbolShapesProps): ReactNode {
  const maskId = useId();
  const elements = shapes.map(([tag, attributes], key) =>
    createElement(tag, { ...attributes, key }),
  );
  if (!isCutOut) return elements;

  const [disc, ...marks] = elements;
  return (
    <>
      <mask id={maskId} fill="none" stroke="#000">
        <rect width="24" height="24" fill="#fff" stroke="none" />
        {marks}
      </mask>
      <g mask={`url(#${maskId})`}>{disc}</g>
    </>
  );
}
