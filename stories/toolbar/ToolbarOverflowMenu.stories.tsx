import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, ToolbarOverflowMenu } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { icon, nodeControls } from "../support/args.js";
import { find, press } from "../support/play.js";
import { inToolbar } from "../support/wrappers.js";

const meta: Meta<typeof ToolbarOverflowMenu> = {
  title: "Toolbar/ToolbarOverflowMenu",
  component: ToolbarOverflowMenu,
  parameters: { wrapper: inToolbar },
  argTypes: nodeControls,
  render: (args) => (
    <ToolbarOverflowMenu {...args}>
      <Button icon={icon("printer")}>Print</Button>
      <Button icon={icon("gear")}>Settings</Button>
    </ToolbarOverflowMenu>
  ),
};
export default meta;

type Story = StoryObj<typeof ToolbarOverflowMenu>;

export const Basic: Story = {};

export const Restyled: Story = {
  args: { label: "Tools", icon: "hammer", bar: "bottomBar" },
  play: async () => {
    await press("Tools");
    await expect(await find("menuitem", "Print")).toBeVisible();
  },
};
