import type { ReactElement } from "react";
import { createFileRoute } from "@tanstack/react-router";
import { LabeledContent, List, NavigationTitle } from "react-swiftui-toolbar";

export const Route = createFileRoute("/about")({ component: AboutPage });

function AboutPage(): ReactElement {
  return (
    <>
      <NavigationTitle>About</NavigationTitle>
      <List>
        <LabeledContent label="Router">TanStack Router</LabeledContent>
      </List>
    </>
  );
}
