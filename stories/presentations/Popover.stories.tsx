import type { Meta, StoryObj } from "@storybook/react-vite";
import { Popover } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { PopoverExample } from "../examples/PopoverExample.js";
import example from "../examples/PopoverExample.tsx?raw";
import { presenterControls } from "../support/args.js";
import { find, press } from "../support/play.js";

const meta: Meta<typeof Popover> = {
  title: "Presentations/Popover",
  component: Popover,
  argTypes: presenterControls,
  parameters: { example },
  render: (args) => <PopoverExample {...args} />,
};
export default meta;

type Story = StoryObj<typeof Popover>;

export const Basic: Story = {
  play: async () => {
    await press("Options");
    await expect(await find("dialog", "Options")).toBeVisible();
  },
};
