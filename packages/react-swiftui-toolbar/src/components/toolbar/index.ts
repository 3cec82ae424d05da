export { DefaultToolbarItem, type DefaultToolbarItemProps } from "./DefaultToolbarItem.js";
export { Toolbar, type ToolbarProps } from "./Toolbar.js";
export { ToolbarItem, type ToolbarItemProps } from "./ToolbarItem.js";
export { ToolbarItemGroup, type ToolbarItemGroupProps } from "./ToolbarItemGroup.js";
export { ToolbarOverflowMenu, type ToolbarOverflowMenuProps } from "./ToolbarOverflowMenu.js";
export { ToolbarProvider, type ToolbarProviderProps } from "./ToolbarProvider.js";
export { ToolbarSpacer, type ToolbarSpacerProps } from "./ToolbarSpacer.js";
