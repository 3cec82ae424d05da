export {
  ContentUnavailableView,
  type ContentUnavailableViewProps,
} from "./ContentUnavailableView.js";
export { List, type ListProps } from "./List.js";
export { ListRow, type ListRowProps } from "./ListRow.js";
export { Refreshable, type RefreshableProps } from "./refresh/Refreshable.js";
export type { ListValue } from "./store.js";
export type { ListVariant } from "./useListElement.js";
