import type { ReactElement } from "react";
import { createRootRoute, Outlet } from "@tanstack/react-router";
import { RouterStack } from "react-swiftui-toolbar/tanstack-router";

export const Route = createRootRoute({ component: Layout });

/** Where Back leads from a page that was opened directly. A root page has no parent. */
function parentOf(pathname: string): string | null {
  if (pathname === "/" || pathname === "/about") return null;
  return pathname.match(/^(.+)\/review$/)?.[1] ?? "/";
}

function Layout(): ReactElement {
  return (
    <RouterStack parentOf={parentOf} colorScheme="system">
      <Outlet />
    </RouterStack>
  );
}
