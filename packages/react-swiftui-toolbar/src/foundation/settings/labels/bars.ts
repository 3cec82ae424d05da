export const BAR_LABELS = {
  back: "Back",
  more: "More",
  topBar: "Top bar",
  bottomBar: "Bottom bar",
  keyboardBar: "Keyboard bar",
  accessoryBar: "Accessory bar",
  ornamentBar: "Ornament",
  footerBar: "Actions",
};

export type BarLabels = typeof BAR_LABELS;
