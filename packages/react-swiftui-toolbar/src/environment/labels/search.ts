export const SEARCH_LABELS = { search: "Search" };

export type SearchLabels = typeof SEARCH_LABELS;
