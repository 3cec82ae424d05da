export { NavigationStack, type NavigationStackProps } from "./NavigationStack.js";
export { NavigationTitle, type NavigationTitleProps } from "./NavigationTitle.js";
