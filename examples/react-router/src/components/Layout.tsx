import type { ReactElement } from "react";
import { Link, Outlet, useLocation } from "react-router";
import { SystemImage, Tab, TabView } from "react-swiftui-toolbar";
import { RouterStack } from "react-swiftui-toolbar/react-router";

/** Where Back leads from a page that was opened directly. A root page has no parent. */
function parentOf(pathname: string): string | null {
  if (pathname === "/" || pathname === "/about") return null;
  return pathname.match(/^(.+)\/review$/)?.[1] ?? "/";
}

export function Layout(): ReactElement {
  const { pathname } = useLocation();
  return (
    <TabView value={pathname === "/about" ? "about" : "books"} colorScheme="system">
      <Tab value="books" label="Books" icon={<SystemImage name="book" />} link={<Link to="/" />} />
      <Tab
        value="about"
        label="About"
        icon={<SystemImage name="info.circle" />}
        link={<Link to="/about" />}
      />
      <RouterStack history parentOf={parentOf}>
        <Outlet />
      </RouterStack>
    </TabView>
  );
}
