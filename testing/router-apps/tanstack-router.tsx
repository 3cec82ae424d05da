import * as TanStack from "@tanstack/react-router";
import type { ReactElement, ReactNode } from "react";
import { RouterStack as TanStackStack } from "react-swiftui-toolbar/tanstack-router";
import { ErrorPage, nameOf, Page, Prompt, type Navigate } from "./pages.tsx";
import type { App, AppOptions } from "./types.ts";

function TanStackGuard({ isOn }: { isOn: boolean }): ReactNode {
  const blocker = TanStack.useBlocker({
    shouldBlockFn: () => isOn,
    withResolver: true,
    enableBeforeUnload: false,
  });
  return blocker.status === "blocked" && <Prompt stay={blocker.reset} leave={blocker.proceed} />;
}

export function tanStackApp({ basename, load, redirects, hasGuard, stack }: AppOptions): App {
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
