import { byDocumentPosition } from "../../foundation/dom/elements.js";
import { warnOnce } from "../../foundation/settings/warn.js";
import type { TabEntry } from "./types.js";

/** Finds the tabs of a view, whatever components they are wrapped in. */
export interface TabRegistry {
  /** Notes a tab as it renders. A server runs no effects, so this is all that its bar has to go by. */
  collect: (tab: TabEntry) => void;
  collected: () => TabEntry[];
  /** Adds a tab that has mounted. Returns a function that removes it. */
  register: (panel: Element, tab: TabEntry) => () => void;
  registered: () => TabEntry[];
}

export const findTab = (tabs: TabEntry[], value: unknown): TabEntry | undefined =>
  tabs.find(({ props }) => props.value === value);

/** The tab to show when none is asked for. A link cannot be one, as only the app can follow it. */
export const defaultTabOf = (tabs: TabEntry[]): TabEntry | undefined =>
  tabs.find(({ props }) => !props.link && !props.disabled);

export const currentTabOf = (tabs: TabEntry[], selected: unknown): TabEntry | undefined =>
  selected === undefined ? defaultTabOf(tabs) : findTab(tabs, selected);

function withoutDuplicates(tabs: TabEntry[]): TabEntry[] {
  return tabs.filter((tab) => findTab(tabs, tab.props.value) === tab);
}

export function createTabRegistry(onChange: (tabs: TabEntry[]) => void): TabRegistry {
  const collected = new Map<string, TabEntry>();
  const byPanel = new Map<Element, TabEntry>();
  const inOrder = (): TabEntry[] =>
    [...byPanel].sort(([a], [b]) => byDocumentPosition(a, b)).map(([, tab]) => tab);
  const registered = (): TabEntry[] => withoutDuplicates(inOrder());

  return {
    collect(tab) {
      if (!collected.has(tab.props.value)) collected.set(tab.props.value, tab);
    },
    collected: () => [...collected.values()],
    registered,
    register(panel, tab) {
      const { value } = tab.props;
      if (process.env.NODE_ENV !== "production" && findTab(inOrder(), value)) {
        warnOnce(
          `<TabView> has two tabs with the value "${value}", so only the first shows. ` +
            "Give each <Tab> a value of its own.",
        );
      }
      byPanel.set(panel, tab);
      onChange(registered());
      return () => {
        byPanel.delete(panel);
        onChange(registered());
      };
    },
  };
}
