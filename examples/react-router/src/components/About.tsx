import type { ReactElement } from "react";
import { LabeledContent, List, NavigationTitle } from "react-swiftui-toolbar";

export function About(): ReactElement {
  return (
    <>
      <NavigationTitle>About</NavigationTitle>
      <List>
        <LabeledContent label="Router">React Router</LabeledContent>
      </List>
    </>
  );
}
