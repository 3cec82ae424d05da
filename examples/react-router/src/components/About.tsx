import type { ReactElement } from "react";
import { NavigationTitle } from "react-swiftui-toolbar";

export function About(): ReactElement {
  return (
    <>
      <NavigationTitle>About</NavigationTitle>
      <p>An example of RouterStack on React Router.</p>
    </>
  );
}
