import { useMemo, useState } from "react";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { warnOnce } from "../../foundation/settings/warn.js";
import type { TabViewState } from "./contexts.js";
import { createTabRegistry, defaultTabOf, findTab } from "./tab-registry.js";
import type { TabEntry } from "./types.js";

type Value = TabViewState["selected"];

/** The tab that shows while no tab has the value that is asked for. */
interface Fallback {
  missing: Value;
  shown: string | null;
}

function warnOfMissing(value: string, tabs: TabEntry[]): void {
  const values = tabs.map(({ props }) => `"${props.value}"`).join(", ");
  const result = defaultTabOf(tabs) ? "its first tab shows" : "no tab is current";
  warnOnce(
    `<TabView> has no tab with the value "${value}", so ${result}. Use one of ${values}, or null for none.`,
  );
}

/** What the tabs need to know, and the tabs in order. There are none until they have mounted. */
export function useTabViewState(value: Value): [TabViewState, TabEntry[] | undefined] {
  const [tabs, setTabs] = useState<TabEntry[]>();
  const [registry] = useState(() => createTabRegistry(setTabs));
  const [fallback, setFallback] = useState<Fallback>();

  // In an effect, since a tab may mount in the same commit as the value that names it.
  useLayoutEffect(() => {
    const mounted = registry.registered();
    const isMissing = value !== null && !findTab(mounted, value);
    if (process.env.NODE_ENV !== "production" && isMissing && value !== undefined && mounted.length)
      warnOfMissing(value, mounted);
    setFallback((last) => {
      if (!isMissing) return;
      const shown = (findTab(mounted, last?.shown) ?? defaultTabOf(mounted))?.props.value ?? null;
      return last?.shown === shown && last.missing === value ? last : { missing: value, shown };
    });
  }, [registry, tabs, value]);

  const selected = fallback && fallback.missing === value ? fallback.shown : value;
  // By value, so that a tab's new label or badge renders only the bar.
  const pairs = tabs && JSON.stringify(tabs.map(({ id, props }) => [props.value, id]));
  const view = useMemo((): TabViewState => {
    const ids = pairs ? new Map(JSON.parse(pairs) as [string, string][]) : undefined;
    return { registry, ids, selected };
  }, [registry, pairs, selected]);
  return [view, tabs];
}
