export const FILTERS = ["sepia", "mono", "blur"] as const;

export type Filter = (typeof FILTERS)[number];

export const FILTER_NAMES: Record<Filter, string> = { sepia: "Sepia", mono: "Mono", blur: "Blur" };

/** The blur's standard deviation as a share of the picture's width, on screen and in the JPEG. */
export const BLUR_STRENGTH = 0.008;
