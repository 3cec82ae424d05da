"use client";

import { forwardRef, useContext, useId, useMemo, useRef, useState } from "react";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { warnOnce } from "../../foundation/settings/warn.js";
import { PopToRootContext, type PopToRoot } from "../navigation/pop-to-root.js";
import { TabViewContext, type TabViewState } from "./contexts.js";
import { currentTabOf } from "./tab-registry.js";
import { TabPanel } from "./TabPanel.js";
import type { TabEntry, TabProps } from "./types.js";

/** Of two tabs with one value, only the first can be current. */
function isCurrent({ registry, ids, selected }: TabViewState, { id, props }: TabEntry): boolean {
  if (ids && selected !== undefined)
    return selected === props.value && (ids.get(selected) ?? id) === id;
  const current = currentTabOf(ids ? registry.registered() : registry.collected(), selected);
  // Before it mounts, React 18's strict mode gives a tab another id in each render.
  return current?.id === id || current?.props === props;
}

/** One tab of a `TabView`. The ref and other props go to its button or link in the bar. */
export const Tab = /* @__PURE__ */ forwardRef<HTMLElement, TabProps>(function Tab(props, ref) {
  const view = useContext(TabViewContext);
  const id = useId();
  const panelRef = useRef<HTMLDivElement>(null);
  const [stacks] = useState(() => new Set<PopToRoot>());
  const tab = useMemo(
    (): TabEntry => ({
      id,
      props,
      ref,
      popToRoot: () => [...stacks].map((pop) => pop()).includes(true),
    }),
    [id, props, ref, stacks],
  );
  const registry = view?.registry;
  useLayoutEffect(
    () => (panelRef.current ? registry?.register(panelRef.current, tab) : undefined),
    [registry, tab],
  );

  if (!view) {
    if (process.env.NODE_ENV !== "production") {
      warnOnce(
        `<Tab value="${props.value}"> is outside any <TabView>, so it has no bar and only its ` +
          "children show. Put it inside a <TabView>, and not inside another tab's content.",
      );
    }
    return props.children;
  }

  if (!view.ids) view.registry.collect(tab);
  // The element gives a link its place in the order.
  if (props.link) return <div ref={panelRef} hidden />;

  return (
    <PopToRootContext.Provider value={stacks}>
      <TabPanel
        ref={panelRef}
        id={id}
        value={props.value}
        buttonId={props.id ?? `${id}tab`}
        isCurrent={isCurrent(view, tab)}
      >
        {props.children}
      </TabPanel>
    </PopToRootContext.Provider>
  );
});
