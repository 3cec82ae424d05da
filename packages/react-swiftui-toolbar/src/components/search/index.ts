export { Searchable } from "./Searchable.js";
export type { SearchableProps, SearchOption, SearchPlacement } from "./types.js";
