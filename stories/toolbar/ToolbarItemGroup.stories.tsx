import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, ToolbarItemGroup } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { icon, nodeControls } from "../support/args.js";
import { find, press } from "../support/play.js";
import { inToolbar } from "../support/wrappers.js";

const meta: Meta<typeof ToolbarItemGroup> = {
  title: "Toolbar/ToolbarItemGroup",
  component: ToolbarItemGroup,
  parameters: { wrapper: inToolbar },
  args: { placement: "topBarTrailing" },
  argTypes: nodeControls,
  render: (args) => (
    <ToolbarItemGroup {...args}>
      <Button icon={icon("arrowshape.turn.up.backward")}>Reply</Button>
      <Button icon={icon("arrowshape.turn.up.forward")}>Forward</Button>
      <Button icon={icon("folder")}>Move</Button>
      <Button icon={icon("archivebox")}>Archive</Button>
      <Button icon={icon("trash")}>Delete</Button>
    </ToolbarItemGroup>
  ),
};
export default meta;

type Story = StoryObj<typeof ToolbarItemGroup>;

export const Basic: Story = {};

/** With a `label`, a group that does not fit folds into one menu button. */
export const Folded: Story = {
  args: { label: "Message", icon: "envelope" },
  globals: { platform: "iphone" },
  parameters: { width: 240 },
  play: async () => {
    await press("Message");
    await expect(await find("menuitem", "Archive")).toBeVisible();
  },
};
