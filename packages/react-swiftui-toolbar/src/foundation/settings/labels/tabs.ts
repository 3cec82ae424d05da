export const TAB_LABELS = {
  tabBar: "Tabs",
};

export type TabLabels = typeof TAB_LABELS;
