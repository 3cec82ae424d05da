import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, Label } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { nodeControls, textChildren } from "../support/args.js";
import { inPage, inTopBar } from "../support/decorators.js";
import { find } from "../support/play.js";

const meta: Meta<typeof Label> = {
  title: "Controls/Label",
  component: Label,
  args: { children: "Archive", icon: "archivebox" },
  argTypes: { ...nodeControls, ...textChildren },
};
export default meta;

type Story = StoryObj<typeof Label>;

export const InAPage: Story = { decorators: [inPage] };

export const InAButton: Story = {
  decorators: inTopBar,
  render: (args) => (
    <Button>
      <Label {...args} />
    </Button>
  ),
  play: async () => {
    await expect(await find("button", "Archive")).toBeVisible();
  },
};
