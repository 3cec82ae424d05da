import type { Meta, StoryObj } from "@storybook/react-vite";
import { Toggle } from "react-swiftui-toolbar";
import { expect, fn } from "storybook/test";
import { nodeControls, textChildren } from "../support/args.js";
import { find, press } from "../support/play.js";
import { inTopBar } from "../support/wrappers.js";

const meta: Meta<typeof Toggle> = {
  title: "Controls/Toggle",
  component: Toggle,
  parameters: { wrapper: inTopBar },
  args: { children: "Flag", icon: "flag", onPressedChange: fn() },
  argTypes: { ...nodeControls, ...textChildren },
};
export default meta;

type Story = StoryObj<typeof Toggle>;

export const Automatic: Story = {
  play: async ({ args }) => {
    await press("Flag");
    await expect(await find("button", "Flag")).toHaveAttribute("aria-pressed", "true");
    await expect(args.onPressedChange).toHaveBeenCalledWith(true);
  },
};

export const Plain: Story = { args: { variant: "plain", icon: "flag.fill", defaultPressed: true } };
