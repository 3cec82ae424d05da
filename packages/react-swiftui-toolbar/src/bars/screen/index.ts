export { useScrollContainer } from "./useScrollContainer.js";
export { useToolbarLayout, type ControlLayout } from "./useToolbarLayout.js";
