"use client";

import {
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from "react";
import { createPortal } from "react-dom";
import { adoptStyles } from "../../../foundation/dom/adopt-styles.js";
import {
  useIsHydrated,
  useLayoutEffect,
  useStableCallback,
} from "../../../foundation/dom/hooks.js";
import { REFRESH_LABELS } from "../../../foundation/settings/labels/list.js";
import { useLabels } from "../../../foundation/settings/settings.js";
import { warnOnce } from "../../../foundation/settings/warn.js";
import { PAGE_SCOPE, ScopeContext, ScreenContext } from "../../../bars/store/contexts.js";
import { ProgressView } from "../../controls/ProgressView.js";
import { announce } from "../announce.js";
import { watchPull, type Pull } from "./pull.js";
import css from "./refresh.css?inline";

export interface RefreshableProps {
  /** Reloads the content. The spinner shows until the promise that it returns has settled. */
  onRefresh: () => unknown;
  /** Rendered as they are. It may also have none. */
  children?: ReactNode;
}

/** Pull to refresh for the screen around it, with a Refresh button for keyboards and screen readers. */
export function Refreshable({ onRefresh, children }: RefreshableProps): ReactElement {
  const store = useContext(ScreenContext);
  const labels = useLabels(REFRESH_LABELS);
  const isHydrated = useIsHydrated();
  const host = useMemo(() => (isHydrated ? document.createElement("div") : null), [isHydrated]);
  const [isRefreshing, setRefreshing] = useState(false);
  const pull = useRef<Pull>(undefined);

  const refresh = useStableCallback(async (): Promise<void> => {
    if (isRefreshing || !host) return;
    setRefreshing(true);
    announce(host, labels.refreshing);
    try {
      await onRefresh();
      if (host.isConnected) announce(host, labels.refreshed);
    } finally {
      setRefreshing(false);
    }
  });

  useEffect(() => {
    if (process.env.NODE_ENV !== "production" && !store) {
      warnOnce(
        "<Refreshable> is outside any screen, so there is nothing to pull. " +
          "Put it inside a <NavigationStack> or a <Sheet>.",
      );
    }
    const scroller = store?.elements?.scroller;
    if (!scroller || !host) return;
    adoptStyles(scroller, css);
    const started = watchPull(scroller, host, () => void refresh());
    pull.current = started;
    return started.stop;
  }, [store, host, refresh]);

  useLayoutEffect(() => pull.current?.setHeld(isRefreshing), [isRefreshing]);

  const indicator = (
    <ScopeContext.Provider value={PAGE_SCOPE}>
      <button type="button" aria-disabled={isRefreshing} onClick={() => void refresh()}>
        {labels.refresh}
      </button>
      <ProgressView label={labels.refreshing} aria-hidden={!isRefreshing} />
    </ScopeContext.Provider>
  );
  return (
    <>
      {host && createPortal(indicator, host)}
      {children}
    </>
  );
}
