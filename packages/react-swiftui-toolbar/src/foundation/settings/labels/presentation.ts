export const SHEET_LABELS = { sheet: "Sheet", resizeSheet: "Resize sheet" };

/** The name of an inspector that has no title. */
export const INSPECTOR_LABELS = { inspector: "Inspector" };

export const ALERT_LABELS = { ok: "OK" };

/** The names of dialogs that have no title or message. */
export const DIALOG_NAME_LABELS = { alert: "Alert", confirmationDialog: "Options" };

export const FILTER_LABELS = {
  toggleFilter: "Toggle Filter",
  filteredBy: "Filtered by",
  filters: "Filters",
  dismiss: "Dismiss",
};

export type PresentationLabels = typeof SHEET_LABELS &
  typeof ALERT_LABELS &
  Partial<typeof DIALOG_NAME_LABELS> &
  Partial<typeof INSPECTOR_LABELS> &
  typeof FILTER_LABELS;
