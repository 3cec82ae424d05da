/** Each setting's values, its default first. */
export const CHOICES = {
  platform: ["auto", "iphone", "ipad", "mac"],
  scheme: ["system", "light", "dark"],
  dir: ["ltr", "rtl"],
  rules: ["adaptive", "strict"],
} as const;

export const MIN_WIDTH = 280;
export const MAX_WIDTH = 1400;
const FIRST_ADDRESS = "library";

export type Choice = keyof typeof CHOICES;

export type Settings = { [Name in Choice]: (typeof CHOICES)[Name][number] } & {
  /** The frame's width in pixels, once the user has chosen one. */
  width?: number;
};

export interface Route {
  /** A screen's address, or "" for the gallery. */
  address: string;
  settings: Settings;
}

export function clampWidth(width: number): number {
  return Math.round(Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, width)));
}

/** Reads a hash such as `#/notes?platform=mac`. A value that it does not know gives the default. */
export function parseRoute(hash: string): Route {
  const [path = "", search] = hash.replace(/^#/, "").split("?");
  const query = new URLSearchParams(search);
  const choose = <Value>(name: Choice, values: readonly [Value, ...Value[]]): Value =>
    values.find((value) => value === query.get(name)) ?? values[0];
  const width = Number(query.get("width"));
  return {
    address: path ? path.replace(/^\/|\/$/g, "") : FIRST_ADDRESS,
    settings: {
      platform: choose("platform", CHOICES.platform),
      scheme: choose("scheme", CHOICES.scheme),
      dir: choose("dir", CHOICES.dir),
      rules: choose("rules", CHOICES.rules),
      width: width > 0 ? clampWidth(width) : undefined,
    },
  };
}

/** The hash for a route, without the settings that are at their default. */
export function formatRoute({ address, settings }: Route): string {
  const query = new URLSearchParams();
  for (const name of Object.keys(CHOICES) as Choice[]) {
    if (settings[name] !== CHOICES[name][0]) query.set(name, settings[name]);
  }
  if (settings.width) query.set("width", String(settings.width));
  const search = query.toString();
  return `#/${address}${search && `?${search}`}`;
}
