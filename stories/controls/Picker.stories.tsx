import type { Meta, StoryObj } from "@storybook/react-vite";
import { Picker, PickerOption } from "react-swiftui-toolbar";
import { expect, fn } from "storybook/test";
import { find, gone, press } from "../support/play.js";
import { inMenu, inTopBar } from "../support/wrappers.js";

const meta: Meta<typeof Picker> = {
  title: "Controls/Picker",
  component: Picker,
  parameters: { wrapper: inTopBar },
  args: { label: "Show", defaultValue: "all", onValueChange: fn() },
  render: (args) => (
    <Picker {...args}>
      <PickerOption value="all">All</PickerOption>
      <PickerOption value="unread">Unread</PickerOption>
    </Picker>
  ),
};
export default meta;

type Story = StoryObj<typeof Picker>;

export const AsAMenu: Story = {
  play: async ({ args }) => {
    await press(/Show/);
    await press("Unread", "menuitemradio");
    await gone("menu");
    await expect(args.onValueChange).toHaveBeenCalledWith("unread");
  },
};

export const Segmented: Story = {
  args: { variant: "segmented" },
  play: async () => {
    await press("Unread", "radio");
    await expect(await find("radio", "Unread")).toBeChecked();
  },
};

export const Inline: Story = {
  args: { variant: "inline" },
  parameters: { wrapper: inMenu("View") },
  play: async () => {
    await press("View");
    await expect(await find("menuitemradio", "All")).toBeChecked();
  },
};

export const InlineWithoutItsLabel: Story = {
  ...Inline,
  args: { ...Inline.args, hideLabel: true },
};
