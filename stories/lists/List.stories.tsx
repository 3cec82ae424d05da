import type { Meta, StoryObj } from "@storybook/react-vite";
import { List } from "react-swiftui-toolbar";
import { expect, fn } from "storybook/test";
import { ListExample } from "../examples/ListExample.js";
import example from "../examples/ListExample.tsx?raw";
import { find, gone, press } from "../support/play.js";

const meta: Meta<typeof List> = {
  title: "Lists/List",
  component: List,
  parameters: { example },
  render: (args) => <ListExample {...args} />,
};
export default meta;

type Story = StoryObj<typeof List>;

export const DeleteAndReorder: Story = {
  play: async () => {
    await press("Edit");
    await press("Delete Travel");
    await gone("button", "Reorder Travel");
    await find("button", "Reorder Garden");
  },
};

export const Selection: Story = {
  args: { variant: "plain", onSelectionChange: fn() },
  play: async ({ args }) => {
    await press("Edit");
    await press("Travel", "checkbox");
    await expect(args.onSelectionChange).toHaveBeenCalledWith(["Travel"]);
  },
};

export const Sidebar: Story = { args: { variant: "sidebar", defaultSelection: ["Travel"] } };
