// One app on each kind of router, in the browser's real history.
import * as TanStack from "@tanstack/react-router";
import {
  createContext,
  StrictMode,
  useContext,
  useState,
  useSyncExternalStore,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from "react";
import * as ReactRouter from "react-router";
import {
  createRouterStack,
  NavigationTitle,
  Sheet,
  Toolbar,
  useDismiss,
  type RouterStackProps,
} from "react-swiftui-toolbar";
import { RouterStack as ReactRouterStack } from "react-swiftui-toolbar/react-router";
import { RouterStack as TanStackStack } from "react-swiftui-toolbar/tanstack-router";

export interface AppOptions {
  stack?: RouterStackProps;
  basename?: string;
  /** Every page's loader waits for it, where the router has loaders. */
  load?: () => Promise<void> | void;
  /** The loader of each of these pathnames redirects to its value. */
  redirects?: Record<string, string>;
  /** Where the router has blockers, a page with a draft asks before it is left. */
  hasGuard?: boolean;
}

type Navigate = (to: string, replace?: boolean) => void;

/** `/` is "Home", and `/a/b` is "a/b". */
const nameOf = (pathname: string): string => decodeURI(pathname.slice(1)) || "Home";

interface PageProps {
  name: string;
  navigate: Navigate;
  guard?: (isOn: boolean) => ReactNode;
}

function Dismiss(): ReactElement {
  return <button onClick={useDismiss()}>Dismiss</button>;
}

function Page({ name, navigate, guard }: PageProps): ReactElement {
  const [draft, setDraft] = useState("");
  const [isOpen, setOpen] = useState(false);
  const link = (to: string, text: string, replace?: boolean): ReactElement => (
    <a href={to} onClick={(event) => (event.preventDefault(), navigate(to, replace))}>
      {text}{" "}
    </a>
  );
  const here = name === "Home" ? "" : `/${name}`;
  return (
    <>
      <NavigationTitle>{name}</NavigationTitle>
      <Toolbar>
        <button onClick={() => setOpen(true)}>Edit {name}</button>
      </Toolbar>
      <Sheet open={isOpen} onOpenChange={setOpen} aria-label="Editor">
        {link(`${here}/a`, "From the sheet")}
      </Sheet>
      <div style={{ height: 1500 }} />
      <p style={{ margin: 40 }}>Content of {name}</p>
      <input aria-label="Draft" value={draft} onChange={(event) => setDraft(event.target.value)} />
      {link(`${here}/a`, "Deeper")}
      {link(`${here}/b`, "Other")}
      {link(`${here}/c`, "Replace", true)}
      {link(`${here}?sort=date`, "Sort")}
      {link("/", "Go home")}
      <a href="#end">To the end</a>
      <Dismiss />
      {guard?.(draft !== "")}
      <div style={{ height: 1500 }} />
      <div id="end" />
    </>
  );
}

const ErrorPage = (): ReactElement => <NavigationTitle>Failed</NavigationTitle>;

function Prompt({ stay, leave }: { stay: () => void; leave: () => void }): ReactElement {
  return (
    <>
      <button onClick={stay}>Stay</button>
      <button onClick={leave}>Leave</button>
    </>
  );
}

function ReactRouterGuard({ isOn }: { isOn: boolean }): ReactNode {
  const blocker = ReactRouter.useBlocker(isOn);
  return blocker.state === "blocked" && <Prompt stay={blocker.reset} leave={blocker.proceed} />;
}

function TanStackGuard({ isOn }: { isOn: boolean }): ReactNode {
  const blocker = TanStack.useBlocker({
    shouldBlockFn: () => isOn,
    withResolver: true,
    enableBeforeUnload: false,
  });
  return blocker.status === "blocked" && <Prompt stay={blocker.reset} leave={blocker.proceed} />;
}

export interface App {
  ui: ReactElement;
  dispose?: () => void;
}

function useReactRouterNavigate(): Navigate {
  const navigate = ReactRouter.useNavigate();
  return (to, replace) => void navigate(to, { replace });
}

function dataRouterApp({ basename, load, redirects, hasGuard, stack }: AppOptions): App {
  function Route(): ReactElement {
    const name = ReactRouter.useLoaderData<string>();
    const guard = (isOn: boolean): ReactNode => hasGuard && <ReactRouterGuard isOn={isOn} />;
    return <Page name={name} navigate={useReactRouterNavigate()} guard={guard} />;
  }
  const loader = async ({ params }: ReactRouter.LoaderFunctionArgs): Promise<string> => {
    await load?.();
    const to = redirects?.[`/${params["*"] ?? ""}`];
    if (to) throw ReactRouter.redirect(to);
    return params["*"] || "Home";
  };
  const element = (
    <>
      <ReactRouterStack {...stack}>
        <ReactRouter.Outlet />
      </ReactRouterStack>
      <ReactRouter.ScrollRestoration />
    </>
  );
  const children = [
    { index: true, loader, element: <Route key="home" /> },
    { path: "*", loader, element: <Route />, ErrorBoundary: ErrorPage },
  ];
  const routes = [{ element, children, hydrateFallbackElement: <></> }];
  const router = ReactRouter.createBrowserRouter(routes, { basename });
  return { ui: <ReactRouter.RouterProvider router={router} />, dispose: () => router.dispose() };
}

function declarativeApp({ basename, stack }: AppOptions): App {
  function Route(): ReactElement {
    const name = nameOf(ReactRouter.useLocation().pathname);
    return <Page key={+(name === "Home")} name={name} navigate={useReactRouterNavigate()} />;
  }
  return {
    ui: (
      <ReactRouter.BrowserRouter basename={basename}>
        <ReactRouterStack {...stack}>
          <ReactRouter.Routes>
            <ReactRouter.Route path="*" element={<Route />} />
          </ReactRouter.Routes>
        </ReactRouterStack>
      </ReactRouter.BrowserRouter>
    ),
  };
}

function tanStackApp({ basename, load, redirects, hasGuard, stack }: AppOptions): App {
  const root = TanStack.createRootRoute({
    component: () => (
      <TanStackStack {...stack}>
        <TanStack.Outlet />
      </TanStackStack>
    ),
  });
  const routes = ["/", "$"].map((path) =>
    TanStack.createRoute({
      getParentRoute: () => root,
      path,
      gcTime: 0,
      async loader({ location }) {
        await load?.();
        const href = redirects?.[location.pathname];
        if (href) throw TanStack.redirect({ href });
        return nameOf(location.pathname);
      },
      errorComponent: ErrorPage,
      component: function Route(): ReactElement {
        const name = TanStack.useLoaderData({ strict: false }) as unknown as string;
        const navigate = TanStack.useNavigate();
        const guard = (isOn: boolean): ReactNode => hasGuard && <TanStackGuard isOn={isOn} />;
        const go: Navigate = (to, replace) =>
          void navigate({ href: (basename ?? "") + to, replace });
        return <Page name={name} navigate={go} guard={guard} />;
      },
    }),
  );
  const history = TanStack.createBrowserHistory();
  const routeTree = root.addChildren(routes);
  const router = TanStack.createRouter({
    routeTree,
    history,
    basepath: basename,
    scrollRestoration: true,
  });
  return { ui: <TanStack.RouterProvider router={router} />, dispose: history.destroy };
}

const PlainRouter = createContext<{ pathname: string; navigate: Navigate }>(null!);

const PlainStack: ComponentType<RouterStackProps> = createRouterStack(function usePlainRouter() {
  const { pathname, navigate } = useContext(PlainRouter);
  return { pathname, replace: (to) => navigate(to, true) };
});

/** A router that keeps nothing in `history.state`, so that the stack has to number the entries. */
function plainApp({ basename = "", stack }: AppOptions): App {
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
  return { ui: <StrictMode>{ui}</StrictMode>, dispose };
}
