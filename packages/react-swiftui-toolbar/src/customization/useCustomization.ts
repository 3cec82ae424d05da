import type { ReactNode } from "react";
import type { ToolbarDeclaration } from "../registry/types.js";

export interface CustomizationProps {
  customization?: unknown;
  defaultCustomization?: unknown;
  onCustomizationChange?: unknown;
}

export function useCustomization(
  _id: string | undefined,
  _props: CustomizationProps,
): { arrange?: ToolbarDeclaration["arrange"]; extras?: ReactNode } {
  return {};
}
