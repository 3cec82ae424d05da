export * from "./controls/index.js";
export type { Labels } from "./environment/labels/index.js";
export type { ColorScheme, Settings } from "./environment/settings.js";
export { SystemImage, type SystemImageProps } from "./icons/SystemImage.js";
export type { SystemImageName } from "./icons/symbols.js";
export * from "./navigation/index.js";
export type { EditMode } from "./registry/contexts.js";
export type { CustomizationBehavior, RemovableItem } from "./registry/types.js";
export type { TitleDisplayMode } from "./resolver/title.js";
export type {
  ItemLocation,
  OverflowMode,
  Placement,
  Platform,
  Rule,
  Rules,
  ToolbarRole,
  VisibilityPriority,
} from "./resolver/types.js";
export * from "./screen/index.js";
export * from "./toolbar/index.js";
export * from "./presentation/index.js";
export * from "./split-view/index.js";
export * from "./search/index.js";
export * from "./appearance/index.js";
export * from "./customization/index.js";
export * from "./filter-toggle/index.js";
