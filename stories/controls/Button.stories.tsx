import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button } from "react-swiftui-toolbar";
import { expect, fn, userEvent } from "storybook/test";
import { nodeControls, textChildren } from "../support/args.js";
import { find, press } from "../support/play.js";
import { inPage, inTopBar } from "../support/wrappers.js";

const meta: Meta<typeof Button> = {
  title: "Controls/Button",
  component: Button,
  args: { children: "Compose", onClick: fn() },
  argTypes: { ...nodeControls, ...textChildren },
};
export default meta;

type Story = StoryObj<typeof Button>;

export const InABar: Story = {
  parameters: { wrapper: inTopBar },
  args: { icon: "square.and.pencil" },
  play: async ({ args }) => {
    await press("Compose");
    await expect(args.onClick).toHaveBeenCalledOnce();
  },
};

export const Prominent: Story = {
  parameters: { wrapper: inTopBar },
  args: { children: "Save", variant: "prominent" },
};

export const WithABadge: Story = {
  parameters: { wrapper: inTopBar },
  args: { children: "Alerts", icon: "bell", badge: 2 },
};

/** The roles `cancel`, `confirm` and `close` bring their own icon and name. */
export const Close: Story = {
  parameters: { wrapper: inTopBar },
  args: { children: undefined, buttonRole: "close" },
};

export const WithAShortcut: Story = {
  parameters: { wrapper: inTopBar },
  args: { shortcut: "alt+n" },
  play: async ({ args }) => {
    await find("button", "Compose");
    await userEvent.keyboard("{Alt>}n{/Alt}");
    await expect(args.onClick).toHaveBeenCalledOnce();
  },
};

export const InAPage: Story = {
  parameters: { wrapper: inPage },
  args: { icon: "square.and.pencil" },
};
