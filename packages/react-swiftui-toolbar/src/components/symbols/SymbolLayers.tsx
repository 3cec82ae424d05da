"use client";

import { useId, type ReactNode } from "react";
import type { Layer } from "./types.js";

interface SymbolLayersProps {
  layers: Layer[];
  /** The `fill` of the `<svg>`, which parts inherit where they can, so that CSS may change it. */
  fill: string;
  strokeWidth: number;
}

/** Paints a drawing. A layer that erases is a mask on all that came before it. */
export function SymbolLayers({ layers, fill, strokeWidth }: SymbolLayersProps): ReactNode {
  const id = useId();
  const bodyFill = fill === "none" ? "currentColor" : undefined;
  const lineFill = layers[1] && "none";
  return layers.reduce<ReactNode[]>((below, { path, isFilled, erases, transform, weight }, key) => {
    const shape = (
      <path
        key={key}
        d={path}
        fill={erases ? (isFilled ? "#000" : "none") : isFilled ? bodyFill : lineFill}
        transform={transform}
        strokeWidth={weight && weight * strokeWidth}
      />
    );
    if (!erases) return [...below, shape];
    return [
      <mask key="mask" id={id + key} maskUnits="userSpaceOnUse" stroke="#000">
        <path d="M-2-2h28v28H-2z" fill="#fff" stroke="none" />
        {shape}
      </mask>,
      <g key="masked" mask={`url(#${id + key})`}>
        {below}
      </g>,
    ];
  }, []);
}
