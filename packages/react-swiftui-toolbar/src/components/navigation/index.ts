export { BackButton, type BackButtonProps } from "./back/BackButton.js";
export { NavigationLink, type NavigationLinkProps } from "./NavigationLink.js";
export { NavigationStack, type NavigationStackProps } from "./NavigationStack.js";
export { NavigationTitle, type NavigationTitleProps } from "./title/NavigationTitle.js";
export { ToolbarTitleMenu, type ToolbarTitleMenuProps } from "./title/ToolbarTitleMenu.js";
export { useDismiss } from "./useDismiss.js";
export { useNavigation, type Navigation } from "./useNavigation.js";
export { useTransitionSource } from "./zoom/sources.js";
