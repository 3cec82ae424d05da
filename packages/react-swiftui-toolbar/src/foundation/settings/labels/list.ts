export const LIST_LABELS = {
  deleteRow: "Delete",
  reorderRow: "Reorder",
  rowActions: "Actions",
  moveItemUp: "Move Up",
  moveItemDown: "Move Down",
  itemMoved: "{name} moved to position {position} of {count}.",
};

export const REFRESH_LABELS = {
  refresh: "Refresh",
  refreshing: "Refreshing",
  refreshed: "Refreshed",
};

export type ListLabels = typeof LIST_LABELS;
