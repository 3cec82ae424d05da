import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, Divider, Menu, Toggle } from "react-swiftui-toolbar";
import { expect, fn } from "storybook/test";
import { icon, nodeControls } from "../support/args.js";
import { find, gone, press } from "../support/play.js";
import { inTopBar } from "../support/wrappers.js";

const meta: Meta<typeof Menu> = {
  title: "Controls/Menu",
  component: Menu,
  parameters: { wrapper: inTopBar },
  args: { label: "Options", icon: "ellipsis" },
  argTypes: { ...nodeControls, label: { control: "text" } },
  render: (args) => (
    <Menu {...args}>
      <Button icon={icon("tag")} shortcut="mod+j">
        Tag
      </Button>
      <Menu label="Remind Me" icon={icon("clock")}>
        <Button>Tonight</Button>
        <Button>Tomorrow</Button>
      </Menu>
      <Toggle icon={icon("bell")}>Notify</Toggle>
      <Divider />
      <Button icon={icon("trash")} buttonRole="destructive">
        Delete
      </Button>
    </Menu>
  ),
};
export default meta;

type Story = StoryObj<typeof Menu>;

/** Its children live on while it is closed, so the toggle keeps its state. */
export const Basic: Story = {
  play: async () => {
    await press("Options");
    await press("Notify", "menuitemcheckbox");
    await gone("menu");
    await press("Options");
    await expect(await find("menuitemcheckbox", "Notify")).toBeChecked();
  },
};

/** A tap acts; a long press or Arrow Down opens the menu. */
export const WithAPrimaryAction: Story = {
  args: { label: "Reply", icon: "arrowshape.turn.up.backward", onPrimaryAction: fn() },
  play: async ({ args }) => {
    await press("Reply");
    await expect(args.onPrimaryAction).toHaveBeenCalledOnce();
  },
};
