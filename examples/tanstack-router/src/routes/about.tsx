import type { ReactElement } from "react";
import { createFileRoute } from "@tanstack/react-router";
import { NavigationTitle } from "react-swiftui-toolbar";

export const Route = createFileRoute("/about")({ component: AboutPage });

function AboutPage(): ReactElement {
  return (
    <>
      <NavigationTitle>About</NavigationTitle>
      <p>An example of RouterStack on TanStack Router.</p>
    </>
  );
}
