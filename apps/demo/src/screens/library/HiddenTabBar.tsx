import type { ReactElement } from "react";
import { ToolbarAppearance, usePlatform } from "react-swiftui-toolbar";

/** Gives a phone's bottom edge to the screen's own bar. A sidebar is in nobody's way, so it stays. */
export function HiddenTabBar(): ReactElement {
  return (
    <ToolbarAppearance
      for="tabBar"
      visibility={usePlatform() === "iphone" ? "hidden" : "automatic"}
    />
  );
}
