import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, Label } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { nodeControls, textChildren } from "../support/args.js";
import { find } from "../support/play.js";
import { inPage, inTopBar } from "../support/wrappers.js";

const meta: Meta<typeof Label> = {
  title: "Controls/Label",
  component: Label,
  args: { children: "Archive", icon: "archivebox" },
  argTypes: { ...nodeControls, ...textChildren },
};
export default meta;

type Story = StoryObj<typeof Label>;

export const InAPage: Story = { parameters: { wrapper: inPage } };

export const InAButton: Story = {
  parameters: { wrapper: inTopBar },
  render: (args) => (
    <Button>
      <Label {...args} />
    </Button>
  ),
  play: async () => {
    await expect(await find("button", "Archive")).toBeVisible();
  },
};
