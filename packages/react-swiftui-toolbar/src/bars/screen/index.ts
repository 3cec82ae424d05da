export type { BarInsets } from "./bar-insets.js";
export { useBarInsets } from "./useBarInsets.js";
export { useScrollContainer } from "./useScrollContainer.js";
export { useToolbarLayout, type ControlLayout } from "./useToolbarLayout.js";
