import type { ReactNode } from "react";

export type LabelStyle = "automatic" | "iconOnly" | "titleOnly" | "titleAndIcon";

/** What every control takes. Its children are its title. */
export interface ControlProps {
  /** Any React node. In a bar it shows alone, and the title becomes the name and the tooltip. */
  icon?: ReactNode;
  /**
   * Which of the icon and the title show.
   * @default "automatic"
   */
  labelStyle?: LabelStyle;
  disabled?: boolean;
  /** The control's own accent, as any CSS colour. */
  tint?: string;
  /** A count or a short text on the control. Zero shows nothing. */
  badge?: number | string;
  /** The tooltip. */
  help?: string;
  /** Keys that press it, such as `"mod+s"`. `mod` is Command on Apple's devices, else Control. */
  shortcut?: string;
}

/** The state of anything that opens. */
export interface OpenProps {
  /** Whether it is open, when the app controls that. */
  open?: boolean;
  /**
   * Whether it is open at first.
   * @default false
   */
  defaultOpen?: boolean;
  /** Called when it asks to open or to close. */
  onOpenChange?: (open: boolean) => void;
}
