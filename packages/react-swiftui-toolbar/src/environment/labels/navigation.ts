export const NAVIGATION_LABELS = { rename: "Rename" };

export type NavigationLabels = typeof NAVIGATION_LABELS;
