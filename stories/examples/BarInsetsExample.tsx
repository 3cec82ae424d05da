import type { ReactElement } from "react";
import {
  Button,
  IgnoresSafeArea,
  NavigationStack,
  NavigationTitle,
  Toolbar,
  ToolbarItem,
  useBarInsets,
  usePlatform,
} from "react-swiftui-toolbar";

/** Outlines the part of the screen that no bar covers. */
function Uncovered(): ReactElement {
  const { top, bottom } = useBarInsets();
  const style = {
    position: "absolute",
    inset: "var(--toolbar-inset-top) 8px var(--toolbar-inset-bottom)",
    display: "grid",
    placeItems: "center",
    border: "1px dashed",
    borderRadius: 16,
  } as const;
  return (
    <output style={style}>
      On {usePlatform()}, the bars cover {top} px and {bottom} px.
    </output>
  );
}

export function BarInsetsExample(args: object): ReactElement {
  return (
    <NavigationStack>
      <NavigationTitle>Lisbon</NavigationTitle>
      <Toolbar>
        <Button>Save</Button>
        <ToolbarItem placement="bottomBar">
          <Button>Directions</Button>
        </ToolbarItem>
      </Toolbar>
      <IgnoresSafeArea
        {...args}
        style={{ position: "relative", background: "linear-gradient(#8ec5ff, #ffd9a8)" }}
      >
        <Uncovered />
      </IgnoresSafeArea>
    </NavigationStack>
  );
}
