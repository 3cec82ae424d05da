import type { Placement, Platform, SheetProps } from "react-swiftui-toolbar";

export const KINDS = ["text", "icon", "toggle", "foreign", "menu", "group", "folding"] as const;
export const EDGES = ["top", "bottom"] as const;
/** More than a phone's tab bar has space for. */
export const TABS = ["Songs", "Albums", "Artists", "Playlists", "Radio", "Downloads"];

export interface Item {
  id: number;
  kind: (typeof KINDS)[number];
  title: string;
  placement: Placement;
  priority: number;
}

export interface TabState {
  /** The names of the pushed screens. */
  path: string[];
  /** The open sheets, the lowest first. */
  sheets: { name: string; size: SheetProps["size"] }[];
}

/** What a screen, a sheet or an inspector declares. */
export interface ScreenState {
  items: Item[];
  /** The edges that have a `SafeAreaBar`. */
  edges: (typeof EDGES)[number][];
  hasInspector: boolean;
}

export interface State {
  width: number;
  platform: Platform | "auto";
  /** How many of `TABS` there are. With none, there is no `TabView`. */
  tabCount: number;
  tab: string;
  tabs: Record<string, TabState>;
  screens: Record<string, ScreenState>;
}

export const FIRST_STATE: State = {
  width: 390,
  platform: "auto",
  tabCount: 3,
  tab: TABS[0],
  tabs: Object.fromEntries(TABS.map((tab) => [tab, { path: [], sheets: [] }])),
  screens: {},
};
const EMPTY_SCREEN: ScreenState = { items: [], edges: [], hasInspector: false };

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
  setTab(name: string, change: Partial<TabState>): void {
    model.set({ tabs: { ...state.tabs, [name]: { ...state.tabs[name], ...change } } });
  },
  setScreen(name: string, change: Partial<ScreenState>): void {
    model.set({ screens: { ...state.screens, [name]: { ...screenState(name), ...change } } });
  },
  subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
};

export const screenState = (name: string): ScreenState => state.screens[name] ?? EMPTY_SCREEN;
export const currentTab = (): TabState => state.tabs[state.tab];
export const inspectorOf = (screen: string): string => `${screen} info`;

/** The last screen of the current tab's stack. */
export const stackTop = (): string => currentTab().path.at(-1) ?? state.tab;

/** The screens that the user can reach: one, or one and the inspector's column beside it. */
export function frontScreens(): string[] {
  const sheet = currentTab().sheets.at(-1);
  if (sheet) return [sheet.name];
  const screen = stackTop();
  if (!screenState(screen).hasInspector) return [screen];
  const isPhone = document.querySelector("[data-platform]")!.matches("[data-platform=iphone]");
  return isPhone ? [inspectorOf(screen)] : [screen, inspectorOf(screen)];
}

/** Whether a sheet covers the stack and the tab bar. */
export const isModal = (): boolean => !frontScreens().includes(stackTop());

/** The names of an item's controls, which no other item has. */
export function controlNames({ id, kind, title }: Item): string[] {
  const hasSeveral = kind === "menu" || kind === "group" || kind === "folding";
  return (hasSeveral ? ["a", "b", "c"] : [""]).map((letter) => `${title} ${id}${letter}`);
}

export const edgeControlName = (screen: string, edge: string): string => `${screen} ${edge}`;
export const contextMenuNames = (screen: string): string[] => [`Pin ${screen}`, `Copy ${screen}`];

/** The names of the controls in a screen's toolbar and in its own bars. */
export function declaredNames(screen: string): string[] {
  const { items, edges } = screenState(screen);
  return [...items.flatMap(controlNames), ...edges.map((edge) => edgeControlName(screen, edge))];
}
