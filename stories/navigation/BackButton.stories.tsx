import type { Meta, StoryObj } from "@storybook/react-vite";
import { BackButton } from "react-swiftui-toolbar";
import { expect, fn } from "storybook/test";
import { press } from "../support/play.js";
import { inToolbar } from "../support/wrappers.js";

const meta: Meta<typeof BackButton> = {
  title: "Navigation/BackButton",
  component: BackButton,
  parameters: { wrapper: inToolbar },
  args: { onClick: fn() },
};
export default meta;

type Story = StoryObj<typeof BackButton>;

export const ForARouter: Story = {
  play: async ({ args }) => {
    await press("Back");
    await expect(args.onClick).toHaveBeenCalledOnce();
  },
};
