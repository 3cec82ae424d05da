export { rowWidth, runWidth, splitIntoRuns } from "./capsules.js";
export type { BarControl, BarMetrics, CapsuleKind, ControlKind } from "./control.js";
export { editCustomization, type CustomizationEdit } from "./customization-edits.js";
export {
  parseCustomization,
  type CustomizationEntry,
  type SpacerSize,
  type ToolbarCustomization,
} from "./customization-format.js";
export { mergeCustomization, type CustomizableItem, type MergedItem } from "./customization.js";
export { explainRule } from "./explain.js";
export { createFitter, type BarFit, type FitOptions } from "./fit.js";
export { menuSections } from "./menu-sections.js";
export {
  resolvePlacements,
  type ItemDeclaration,
  type PlacedItem,
  type PlacementContext,
} from "./placement.js";
export type { Arrangement } from "./schedule.js";
export {
  resolveTitle,
  type ResolvedTitle,
  type TitleCandidate,
  type TitleDisplayMode,
  type TitleLines,
} from "./title.js";
export type * from "./types.js";
