export const BACKGROUNDS = {
  Indigo: "#4b44c8",
  Gradient: "linear-gradient(100deg, #a3246b, #4b44c8)",
  "Thin Material": "thinMaterial",
  "Thick Material": "thickMaterial",
  None: undefined,
};

export interface Look {
  background: keyof typeof BACKGROUNDS;
  hasDarkBars: boolean;
  hidesTopBar: boolean;
  hidesBottomBar: boolean;
  minimizes: boolean;
  hasLargeSubtitle: boolean;
}

export const DEFAULT_LOOK: Look = {
  background: "Indigo",
  hasDarkBars: false,
  hidesTopBar: false,
  hidesBottomBar: false,
  minimizes: false,
  hasLargeSubtitle: true,
};

export const BACKGROUND_NAMES = Object.keys(BACKGROUNDS) as Look["background"][];

export function isDefault(look: Look): boolean {
  return (Object.keys(look) as (keyof Look)[]).every((key) => look[key] === DEFAULT_LOOK[key]);
}

/** Only light text reads on these. */
export function needsDarkBars({ background }: Look): boolean {
  return background === "Indigo" || background === "Gradient";
}

export function withNextBackground(look: Look): Look {
  const next = BACKGROUND_NAMES[BACKGROUND_NAMES.indexOf(look.background) + 1];
  return { ...look, background: next ?? DEFAULT_LOOK.background };
}
