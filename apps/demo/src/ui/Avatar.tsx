import type { ReactElement, ReactNode } from "react";
import "./Avatar.css";

/** Each is dark enough for white text. */
const COLORS = ["#c2570c", "#2f6bdc", "#1f8548", "#9a43c7", "#cf3560", "#0e7f91", "#5b55d6"];

function colorFor(name: string): string | undefined {
  const sum = [...name].reduce((total, letter) => total + letter.charCodeAt(0), 0);
  return COLORS[sum % COLORS.length];
}

export interface AvatarProps {
  /** Gives the initial and the colour. */
  name: string;
  /** An icon or other text in place of the initial. */
  children?: ReactNode;
  /** Overrides the colour that the name gives. */
  color?: string;
  /**
   * `tile` is a smaller, rounded square.
   * @default "circle"
   */
  variant?: "circle" | "tile";
}

/** A coloured badge beside a name. It is decoration, so screen readers skip it. */
export function Avatar({ name, children, color, variant = "circle" }: AvatarProps): ReactElement {
  return (
    <span
      aria-hidden
      className="ui-avatar"
      data-shape={variant}
      style={{ backgroundColor: color ?? colorFor(name) }}
    >
      {children ?? [...name][0]}
    </span>
  );
}
