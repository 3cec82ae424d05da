export const SHEET_LABELS = { sheet: "Sheet", resizeSheet: "Resize sheet" };

export const ALERT_LABELS = { ok: "OK" };

export const FILTER_LABELS = {
  toggleFilter: "Toggle Filter",
  filteredBy: "Filtered by",
  filters: "Filters",
  dismiss: "Dismiss",
};

export type PresentationLabels = typeof SHEET_LABELS & typeof ALERT_LABELS & typeof FILTER_LABELS;
