export const NAVIGATION_LABELS = {
  hideSidebar: "Hide Sidebar",
  rename: "Rename",
  showSidebar: "Show Sidebar",
};

export type NavigationLabels = typeof NAVIGATION_LABELS;
