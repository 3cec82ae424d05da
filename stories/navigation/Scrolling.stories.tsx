import type { Meta, StoryObj } from "@storybook/react-vite";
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
import { expect } from "storybook/test";
import { MessageList } from "../../apps/demo/src/ui/MessageList.js";
import { find } from "../support/play.js";

const SKY = "linear-gradient(#8ec5ff, #ffd9a8)";

const bars = (
  <>
    <NavigationTitle>Lisbon</NavigationTitle>
    <Toolbar>
      <Button>Save</Button>
      <ToolbarItem placement="bottomBar">
        <Button>Directions</Button>
      </ToolbarItem>
    </Toolbar>
  </>
);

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

const meta: Meta<typeof IgnoresSafeArea> = {
  title: "Navigation/Scrolling",
  component: IgnoresSafeArea,
  globals: { colorScheme: "light" },
};
export default meta;

type Story = StoryObj<typeof IgnoresSafeArea>;

export const UnderAllBars: Story = {
  args: { edges: "all" },
  render: (args) => (
    <NavigationStack>
      {bars}
      <IgnoresSafeArea {...args} style={{ position: "relative", background: SKY }}>
        <Uncovered />
      </IgnoresSafeArea>
    </NavigationStack>
  ),
  play: async () => {
    await expect(await find("status")).toHaveTextContent(/cover [1-9]\d+ px and [1-9]\d+ px/);
  },
};

/** The page itself scrolls, so this story is not among the others on the docs page. */
export const ScrollingTheDocument: Story = {
  tags: ["!autodocs"],
  args: { edges: "top" },
  render: (args) => (
    <NavigationStack scroll="document">
      {bars}
      <IgnoresSafeArea {...args} style={{ height: 280, background: SKY }} />
      <MessageList />
    </NavigationStack>
  ),
};
