import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button } from "react-swiftui-toolbar";
import { expect, fn, userEvent } from "storybook/test";
import { nodeControls, textChildren } from "../support/args.js";
import { inPage, inTopBar } from "../support/decorators.js";
import { find, press } from "../support/play.js";

const meta: Meta<typeof Button> = {
  title: "Controls/Button",
  component: Button,
  args: { children: "Compose", onClick: fn() },
  argTypes: { ...nodeControls, ...textChildren },
};
export default meta;

type Story = StoryObj<typeof Button>;

export const InABar: Story = {
  decorators: inTopBar,
  args: { icon: "square.and.pencil" },
  play: async ({ args }) => {
    await press("Compose");
    await expect(args.onClick).toHaveBeenCalledOnce();
  },
};

export const Prominent: Story = {
  decorators: inTopBar,
  args: { children: "Save", variant: "prominent" },
};

export const WithABadge: Story = {
  decorators: inTopBar,
  args: { children: "Alerts", icon: "bell", badge: 2 },
};

/** The roles `cancel`, `confirm` and `close` bring their own icon and name. */
export const Close: Story = {
  decorators: inTopBar,
  args: { children: undefined, buttonRole: "close" },
};

export const WithAShortcut: Story = {
  decorators: inTopBar,
  args: { shortcut: "alt+n" },
  play: async ({ args }) => {
    await find("button", "Compose");
    await userEvent.keyboard("{Alt>}n{/Alt}");
    await expect(args.onClick).toHaveBeenCalledOnce();
  },
};

export const InAPage: Story = { decorators: [inPage], args: { icon: "square.and.pencil" } };
