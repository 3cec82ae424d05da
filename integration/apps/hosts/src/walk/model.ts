import type { Placement, Platform } from "react-swiftui-toolbar";

export const KINDS = ["text", "icon", "toggle", "foreign", "menu", "group", "folding"] as const;

export interface Item {
  id: number;
  kind: (typeof KINDS)[number];
  title: string;
  placement: Placement;
  priority: number;
}

export interface State {
  width: number;
  platform: Platform | "auto";
  /** The names of the pushed screens. */
  path: string[];
  /** The names of the open sheets, the lowest first. */
  sheets: string[];
  /** Each screen's and sheet's items, by its name. */
  items: Record<string, Item[]>;
}

export const FIRST_STATE: State = { width: 390, platform: "auto", path: [], sheets: [], items: {} };

let state = FIRST_STATE;
const listeners = new Set<() => void>();

export const model = {
  /** The name of each control whose handler has run. */
  presses: [] as string[],
  get: (): State => state,
  set(change: Partial<State>): void {
    state = { ...state, ...change };
    for (const listener of listeners) listener();
  },
  subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
};

export const frontName = (): string => state.sheets.at(-1) ?? state.path.at(-1) ?? "Root";
export const frontItems = (): Item[] => state.items[frontName()] ?? [];

/** The names of an item's controls, which no other item has. */
export function controlNames({ id, kind, title }: Item): string[] {
  const hasSeveral = kind === "menu" || kind === "group" || kind === "folding";
  return (hasSeveral ? ["a", "b", "c"] : [""]).map((letter) => `${title} ${id}${letter}`);
}
