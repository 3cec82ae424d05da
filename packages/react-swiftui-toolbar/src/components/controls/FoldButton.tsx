"use client";

import type { ReactElement, ReactNode } from "react";
import { DATA_FOLD, protocolProps } from "../../foundation/protocol.js";
import { MenuButton } from "./MenuButton.js";

interface FoldButtonProps {
  /** What it replaces: the rest of its item, or the element after it. */
  folds: "item" | "next";
  label: string;
  icon?: ReactNode;
  disabled?: boolean;
}

/** The folded form of a labelled group. The layout shows it when the group does not fit. */
export function FoldButton({ folds, label, ...rest }: FoldButtonProps): ReactElement {
  return (
    <MenuButton {...rest} {...protocolProps({ [DATA_FOLD]: folds })} hidden>
      {label}
    </MenuButton>
  );
}
