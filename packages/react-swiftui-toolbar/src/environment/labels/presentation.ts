export const PRESENTATION_LABELS = { ok: "OK" };

export type PresentationLabels = typeof PRESENTATION_LABELS;
