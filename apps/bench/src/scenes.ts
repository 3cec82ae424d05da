const LABELS = {
  ours: "Ours",
  bare: "Bare React",
  konsta: "Konsta",
  framework7: "Framework7",
  ionic: "Ionic",
  fluent: "Fluent",
};

/** Also the folder of its scenes. */
export type Library = keyof typeof LABELS;

export const LIBRARIES = Object.keys(LABELS) as Library[];

export interface Scene {
  /** Its folder in the build, and its address. */
  id: string;
  /** The baseline is this library, as another checkout has it. */
  library: Library | "baseline";
  label: string;
  /** Its module, under `scenes/`. */
  entry: string;
  /** The library's stylesheets, which are imported before the entry. */
  styles?: string[];
}

export type Letter = "a" | "b";

export const LETTERS: Letter[] = ["a", "b"];

const ALL_STYLES = ["styles.css"];
const STYLE_PARTS = { a: ["styles/core.css"], b: ["styles/core.css", "styles/presentation.css"] };

function scene(library: Library, name: string, styles?: string[]): Scene {
  const entry = `${library}/${name}.tsx`;
  return { id: `${library}-${name}`, library, label: LABELS[library], entry, styles };
}

export function baselineOf(ours: Scene): Scene {
  const label = ours.label.replace(LABELS.ours, "Baseline");
  return { ...ours, id: ours.id.replace("ours", "base"), library: "baseline", label };
}

/** Scene A or B, in each library. */
export function inboxScenes(
  letter: Letter,
): Record<"bare" | "parts" | "whole" | "konsta" | "framework7" | "ionic", Scene> {
  const parts = scene("ours", letter, STYLE_PARTS[letter]);
  return {
    bare: scene("bare", letter),
    parts: { ...parts, id: `${parts.id}-parts`, label: "Ours, the stylesheet's parts" },
    whole: { ...scene("ours", letter, ALL_STYLES), label: "Ours, `styles.css`" },
    konsta: scene("konsta", letter),
    framework7: scene("framework7", letter),
    ionic: scene("ionic", letter),
  };
}

/** One bar with any number of items. */
export const ITEM_SCENES = {
  ours: scene("ours", "items", ALL_STYLES),
  fluent: scene("fluent", "items"),
};

export const ITEM_COUNTS = [10, 100, 1000];

/** One list with any number of rows, each with two swipe actions. */
export const LIST_SCENES = {
  ours: scene("ours", "list", ALL_STYLES),
  framework7: scene("framework7", "list"),
  ionic: scene("ionic", "list"),
};

/** Scene B with a text field, and a link to a screen that has a sheet of its own. */
export const FLOW_SCENE = scene("ours", "flow", ALL_STYLES);

export const BARE_FLOW_SCENE = scene("bare", "flow");
