"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactElement, ReactNode } from "react";
import { SystemImage, Tab, TabView } from "react-swiftui-toolbar";
import { RouterStack } from "react-swiftui-toolbar/next";

/** Where Back leads from a page that was opened directly. A root page has no parent. */
function parentOf(pathname: string): string | null {
  if (pathname === "/" || pathname === "/about") return null;
  return pathname.match(/^(.+)\/review$/)?.[1] ?? "/";
}

/** A client component, because a server component cannot pass a function such as `parentOf`. */
export function Shell({ children }: { children: ReactNode }): ReactElement {
  const pathname = usePathname();
  return (
    <TabView value={pathname === "/about" ? "about" : "books"} colorScheme="system">
      <Tab
        value="books"
        label="Books"
        icon={<SystemImage name="book" />}
        link={<Link href="/" />}
      />
      <Tab
        value="about"
        label="About"
        icon={<SystemImage name="info.circle" />}
        link={<Link href="/about" />}
      />
      <RouterStack history parentOf={parentOf}>
        {children}
      </RouterStack>
    </TabView>
  );
}
