import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, Toolbar, ToolbarAppearance, ToolbarItem } from "react-swiftui-toolbar";
import { expect, screen } from "storybook/test";
import { icon } from "../support/args.js";
import { find } from "../support/play.js";
import { inScreen } from "../support/wrappers.js";

const meta: Meta<typeof ToolbarAppearance> = {
  title: "Toolbar/ToolbarAppearance",
  component: ToolbarAppearance,
  parameters: { wrapper: inScreen },
  args: { for: "navigationBar" },
  argTypes: { background: { control: "text" } },
  render: (args) => (
    <>
      <ToolbarAppearance {...args} />
      <Toolbar>
        <Button>Select</Button>
        <ToolbarItem placement="bottomBar">
          <Button icon={icon("square.and.pencil")}>Compose</Button>
        </ToolbarItem>
      </Toolbar>
    </>
  ),
};
export default meta;

type Story = StoryObj<typeof ToolbarAppearance>;

export const Coloured: Story = {
  args: { background: "#4b44c8", backgroundVisibility: "visible", colorScheme: "dark" },
};

export const Material: Story = { args: { background: "thinMaterial" } };

export const Hidden: Story = {
  args: { for: "bottomBar", visibility: "hidden" },
  play: async () => {
    await find("button", "Select");
    await expect(screen.queryByRole("button", { name: "Compose" })).toBeNull();
  },
};

export const Minimizing: Story = { args: { for: "bottomBar", minimizeBehavior: "onScrollDown" } };
