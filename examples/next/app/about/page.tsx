import type { ReactElement } from "react";
import { NavigationTitle } from "react-swiftui-toolbar";

export default function AboutPage(): ReactElement {
  return (
    <>
      <NavigationTitle>About</NavigationTitle>
      <p>An example of RouterStack on Next.</p>
    </>
  );
}
