import {
  createContext,
  useContext,
  useSyncExternalStore,
  type ComponentType,
  type ReactElement,
} from "react";
import { createRouterStack, type RouterStackProps } from "react-swiftui-toolbar";
import { nameOf, Page, type Navigate } from "./pages.tsx";
import type { App, AppOptions } from "./types.ts";

const PlainRouter = createContext<{ pathname: string; navigate: Navigate }>(null!);

const PlainStack: ComponentType<RouterStackProps> = createRouterStack(function usePlainRouter() {
  const { pathname, navigate } = useContext(PlainRouter);
  return { pathname, replace: (to) => navigate(to, true) };
});

/** A router that keeps nothing in `history.state`, so that the stack has to number the entries. */
export function plainApp({ basename = "", stack }: AppOptions): App {
  let notify = (): void => {};
  const subscribe = (listener: () => void): (() => void) => {
    addEventListener("popstate", (notify = listener));
    return () => removeEventListener("popstate", listener);
  };
  const navigate: Navigate = (to, replace) => {
    history[replace ? "replaceState" : "pushState"](null, "", basename + to);
    notify();
  };
  function Router(): ReactElement {
    const url = new URL(useSyncExternalStore(subscribe, () => location.href));
    const pathname = url.pathname.slice(basename.length) || "/";
    return (
      <PlainRouter value={{ pathname, navigate }}>
        <PlainStack {...stack}>
          <Page key={+(pathname === "/")} name={nameOf(pathname)} navigate={navigate} />
        </PlainStack>
      </PlainRouter>
    );
  }
  // As in a new tab, the count starts here.
  const entry = { version: 1, index: 0, key: "first" };
  History.prototype.replaceState.call(history, { reactSwiftUIToolbarEntry: entry }, "");
  dispatchEvent(new PopStateEvent("popstate"));
  return { ui: <Router /> };
}
