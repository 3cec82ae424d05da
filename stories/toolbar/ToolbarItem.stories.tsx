import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, ToolbarItem } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { icon } from "../support/args.js";
import { find } from "../support/play.js";
import { inToolbar } from "../support/wrappers.js";

const meta: Meta<typeof ToolbarItem> = {
  title: "Toolbar/ToolbarItem",
  component: ToolbarItem,
  parameters: { wrapper: inToolbar },
  args: { placement: "topBarTrailing" },
  render: (args) => (
    <ToolbarItem {...args}>
      <Button icon={icon("square.and.pencil")}>Compose</Button>
    </ToolbarItem>
  ),
};
export default meta;

type Story = StoryObj<typeof ToolbarItem>;

export const Basic: Story = {};

export const InTheBottomBar: Story = {
  args: { placement: "bottomBar" },
  play: async () => {
    await expect(await find("toolbar", "Bottom bar")).toContainElement(
      await find("button", "Compose"),
    );
  },
};

export const WithNoCapsule: Story = { args: { sharedBackgroundVisibility: "hidden" } };
