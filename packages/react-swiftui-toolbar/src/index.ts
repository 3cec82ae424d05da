export * from "./components/controls/index.js";
export type { Labels } from "./foundation/settings/labels/index.js";
export { usePlatform, type ColorScheme, type Settings } from "./foundation/settings/settings.js";
export { SystemImage, type SystemImageProps } from "./components/symbols/SystemImage.js";
export { loadSystemImageNames } from "./components/symbols/loadSystemImageNames.js";
export type { SystemImageName } from "./components/symbols/types.js";
export * from "./components/navigation/index.js";
export type { EditMode } from "./bars/store/contexts.js";
export type { CustomizationBehavior, RemovableItem } from "./bars/store/types.js";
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
export * from "./bars/screen/index.js";
export * from "./components/toolbar/index.js";
export * from "./components/presentation/index.js";
export * from "./components/inspector/index.js";
export * from "./components/safe-area-bar/index.js";
export * from "./components/glass/index.js";
export * from "./components/split-view/index.js";
export * from "./components/tabs/index.js";
export * from "./components/scrolling/index.js";
export * from "./components/search/index.js";
export * from "./components/appearance/index.js";
export * from "./components/customization/index.js";
export * from "./components/context-menu/index.js";
export * from "./components/filter-toggle/index.js";
export * from "./components/list/index.js";
export * from "./components/form/index.js";
export * from "./routers/index.js";
