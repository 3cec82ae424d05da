import { useEffect, useState } from "react";
import { formatRoute, parseRoute, type Route, type Settings } from "./route.js";

/** Safari allows only so many history changes a minute, fewer than a drag would make. */
const ADDRESS_BAR_DELAY_MS = 200;

/** The route in the address bar, and a way to change its settings without adding to the history. */
export function useRoute(): [Route, (change: Partial<Settings>) => void] {
  const [route, setRoute] = useState(() => parseRoute(location.hash));

  useEffect(() => {
    function follow(): void {
      const next = parseRoute(location.hash);
      // Only a screen's own entries have state. Each has the settings of when it was last shown.
      const isScreenEntry = history.state !== null;
      setRoute((old) =>
        isScreenEntry && next.address === old.address ? { ...next, settings: old.settings } : next,
      );
    }
    window.addEventListener("hashchange", follow);
    return () => window.removeEventListener("hashchange", follow);
  }, []);

  useEffect(() => {
    const replaced = location.hash;
    const hash = formatRoute(route);
    if (hash === replaced) return;
    const timer = setTimeout(() => {
      if (location.hash === replaced) history.replaceState(history.state, "", hash);
    }, ADDRESS_BAR_DELAY_MS);
    return () => clearTimeout(timer);
  }, [route]);

  return [
    route,
    (change) => setRoute((old) => ({ ...old, settings: { ...old.settings, ...change } })),
  ];
}
