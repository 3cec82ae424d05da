// One app on each kind of router, in the browser's real history.
import { StrictMode } from "react";
import { BackContext } from "./pages.tsx";
import { plainApp } from "./plain-router.tsx";
import { dataRouterApp, declarativeApp } from "./react-router.tsx";
import { tanStackApp } from "./tanstack-router.tsx";
import type { App, AppOptions } from "./types.ts";

const APPS = {
  "React Router, data mode": dataRouterApp,
  "React Router, declarative mode": declarativeApp,
  "TanStack Router": tanStackApp,
  "a router of the app's own": plainApp,
};

export type RouterName = keyof typeof APPS;
export const ROUTERS = Object.keys(APPS) as RouterName[];

/** Opens the app at `url`, in a new history entry that no router has seen. */
export function createApp(name: RouterName, url: string, options: AppOptions): App {
  History.prototype.pushState.call(history, null, "", url);
  const { ui, dispose } = APPS[name](options);
  return {
    ui: (
      <StrictMode>
        <BackContext value={options.back}>{ui}</BackContext>
      </StrictMode>
    ),
    dispose,
  };
}
