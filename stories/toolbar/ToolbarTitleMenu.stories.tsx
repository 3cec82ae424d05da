import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, ToolbarTitleMenu } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { icon } from "../support/args.js";
import { find, press } from "../support/play.js";
import { inToolbar } from "../support/wrappers.js";

const meta: Meta<typeof ToolbarTitleMenu> = {
  title: "Toolbar/ToolbarTitleMenu",
  component: ToolbarTitleMenu,
  parameters: { wrapper: inToolbar },
  render: (args) => (
    <ToolbarTitleMenu {...args}>
      <Button icon={icon("flag")}>Flagged</Button>
      <Button icon={icon("paperplane")}>Sent</Button>
    </ToolbarTitleMenu>
  ),
};
export default meta;

type Story = StoryObj<typeof ToolbarTitleMenu>;

export const Basic: Story = {
  play: async () => {
    await press(/Inbox/);
    await expect(await find("menuitem", "Sent")).toBeVisible();
  },
};
