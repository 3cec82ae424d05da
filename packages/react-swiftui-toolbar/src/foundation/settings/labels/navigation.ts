export const NAVIGATION_LABELS = {
  hideSidebar: "Hide Sidebar",
  rename: "Rename",
  showSidebar: "Show Sidebar",
};

export const TITLE_MENU_LABELS = { titleMenu: "Title menu" };

export type NavigationLabels = typeof NAVIGATION_LABELS & Partial<typeof TITLE_MENU_LABELS>;
