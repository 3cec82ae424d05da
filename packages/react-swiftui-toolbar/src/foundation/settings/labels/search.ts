export const SEARCH_LABELS = {
  clearSearch: "Clear text",
  search: "Search",
  searchScope: "Search in",
  searchSuggestions: "Suggestions",
};

export type SearchLabels = typeof SEARCH_LABELS;
