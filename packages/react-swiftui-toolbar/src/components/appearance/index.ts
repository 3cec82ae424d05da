export { ToolbarAppearance, type ToolbarAppearanceProps } from "./ToolbarAppearance.js";
export type { BarAppearance, BarVisibility, Material, StyledBar } from "./types.js";
