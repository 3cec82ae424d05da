import type { ReactElement, ReactNode } from "react";
import * as ReactRouter from "react-router";
import { RouterStack as ReactRouterStack } from "react-swiftui-toolbar/react-router";
import { ErrorPage, nameOf, Page, Prompt, type Navigate } from "./pages.tsx";
import type { App, AppOptions } from "./types.ts";

function ReactRouterGuard({ isOn }: { isOn: boolean }): ReactNode {
  const blocker = ReactRouter.useBlocker(isOn);
  return blocker.state === "blocked" && <Prompt stay={blocker.reset} leave={blocker.proceed} />;
}

function useReactRouterNavigate(): Navigate {
  const navigate = ReactRouter.useNavigate();
  return (to, replace) => void navigate(to, { replace });
}

export function dataRouterApp({ basename, load, redirects, hasGuard, stack }: AppOptions): App {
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

export function declarativeApp({ basename, stack }: AppOptions): App {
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
