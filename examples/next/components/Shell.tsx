"use client";

import type { ReactElement, ReactNode } from "react";
import { RouterStack } from "react-swiftui-toolbar/next";

/** Where Back leads from a page that was opened directly. A root page has no parent. */
function parentOf(pathname: string): string | null {
  if (pathname === "/" || pathname === "/about") return null;
  return pathname.match(/^(.+)\/review$/)?.[1] ?? "/";
}

/** A client component, because a server component cannot pass a function such as `parentOf`. */
export function Shell({ children }: { children: ReactNode }): ReactElement {
  return (
    <RouterStack parentOf={parentOf} colorScheme="system">
      {children}
    </RouterStack>
  );
}
