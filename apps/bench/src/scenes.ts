export interface Scene {
  /** Its folder in the build, and its address. */
  id: string;
  library: string;
  /** Its module, under `scenes/`. */
  entry: string;
  /** The library's stylesheets, which are imported before the entry. */
  styles?: string[];
}

export type Letter = "a" | "b";

export const LETTERS: Letter[] = ["a", "b"];

const ALL_STYLES = ["styles.css"];
const STYLE_PARTS = { a: ["styles/core.css"], b: ["styles/core.css", "styles/presentation.css"] };

function scene(library: string, folder: string, name: string, styles?: string[]): Scene {
  return { id: `${folder}-${name}`, library, entry: `${folder}/${name}.tsx`, styles };
}

/** Scene A or B, in each library. */
export function inboxScenes(
  letter: Letter,
): Record<"bare" | "parts" | "whole" | "konsta" | "framework7" | "ionic", Scene> {
  const parts = scene("Ours, the stylesheet's parts", "ours", letter, STYLE_PARTS[letter]);
  return {
    bare: scene("Bare React", "bare", letter),
    parts: { ...parts, id: `${parts.id}-parts` },
    whole: scene("Ours, `styles.css`", "ours", letter, ALL_STYLES),
    konsta: scene("Konsta", "konsta", letter),
    framework7: scene("Framework7", "framework7", letter),
    ionic: scene("Ionic", "ionic", letter),
  };
}

/** One bar with any number of items. */
export const ITEM_SCENES = {
  ours: scene("Ours", "ours", "items", ALL_STYLES),
  fluent: scene("Fluent", "fluent", "items"),
};

export const ITEM_COUNTS = [10, 100, 1000];

/** Scene B with a text field, and a link to a screen that has a sheet of its own. */
export const FLOW_SCENE = scene("Ours", "ours", "flow", ALL_STYLES);
