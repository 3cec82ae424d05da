export const CUSTOMIZATION_LABELS = { customizeToolbar: "Customize Toolbar…" };

export type CustomizationLabels = typeof CUSTOMIZATION_LABELS;
