import type { ReactElement } from "react";
import { LabeledContent, List, NavigationTitle } from "react-swiftui-toolbar";

export default function AboutPage(): ReactElement {
  return (
    <>
      <NavigationTitle>About</NavigationTitle>
      <List>
        <LabeledContent label="Router">Next</LabeledContent>
      </List>
    </>
  );
}
