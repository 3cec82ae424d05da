export type { SplitViewColumn } from "./contexts.js";
export {
  NavigationSplitView,
  type ColumnVisibility,
  type NavigationSplitViewProps,
} from "./NavigationSplitView.js";
