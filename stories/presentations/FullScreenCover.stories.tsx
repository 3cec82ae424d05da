import type { Meta, StoryObj } from "@storybook/react-vite";
import { FullScreenCover } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { FullScreenCoverExample } from "../examples/FullScreenCoverExample.js";
import example from "../examples/FullScreenCoverExample.tsx?raw";
import { presenterControls } from "../support/args.js";
import { find, press } from "../support/play.js";

const meta: Meta<typeof FullScreenCover> = {
  title: "Presentations/FullScreenCover",
  component: FullScreenCover,
  argTypes: presenterControls,
  parameters: { example },
  render: (args) => <FullScreenCoverExample {...args} />,
};
export default meta;

type Story = StoryObj<typeof FullScreenCover>;

export const Basic: Story = {
  play: async () => {
    await press("Options");
    await expect(await find("dialog", "Options")).toBeVisible();
  },
};
