import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  Button,
  IgnoresSafeArea,
  NavigationStack,
  NavigationTitle,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { BarInsetsExample } from "../examples/BarInsetsExample.js";
import example from "../examples/BarInsetsExample.tsx?raw";
import { Messages } from "../support/Messages.js";
import { find } from "../support/play.js";

const SKY = "linear-gradient(#8ec5ff, #ffd9a8)";

const meta: Meta<typeof IgnoresSafeArea> = {
  title: "Navigation/Scrolling",
  component: IgnoresSafeArea,
  globals: { colorScheme: "light" },
};
export default meta;

type Story = StoryObj<typeof IgnoresSafeArea>;

export const UnderAllBars: Story = {
  args: { edges: "all" },
  parameters: { example },
  render: (args) => <BarInsetsExample {...args} />,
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
      <NavigationTitle>Lisbon</NavigationTitle>
      <Toolbar>
        <Button>Save</Button>
        <ToolbarItem placement="bottomBar">
          <Button>Directions</Button>
        </ToolbarItem>
      </Toolbar>
      <IgnoresSafeArea {...args} style={{ height: 280, background: SKY }} />
      <Messages />
    </NavigationStack>
  ),
};
