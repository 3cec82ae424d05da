import type { Meta, StoryObj } from "@storybook/react-vite";
import { FilterToggleButton, ToolbarItemGroup } from "react-swiftui-toolbar";
import { expect, fn } from "storybook/test";
import { Paragraph } from "../../apps/demo/src/ui/index.js";
import { inToolbar } from "../support/decorators.js";
import { find, press } from "../support/play.js";

const meta: Meta<typeof FilterToggleButton> = {
  title: "Controls/FilterToggleButton",
  component: FilterToggleButton,
  decorators: inToolbar,
  args: { filteredBy: "Unread", onPressedChange: fn() },
  argTypes: { filteredBy: { control: "text" } },
  render: (args) => (
    <ToolbarItemGroup placement="bottomBar">
      <FilterToggleButton {...args}>
        <Paragraph>The options for the filter go here.</Paragraph>
      </FilterToggleButton>
    </ToolbarItemGroup>
  ),
};
export default meta;

type Story = StoryObj<typeof FilterToggleButton>;

export const Basic: Story = {
  play: async () => {
    await press("Toggle Filter");
    await expect(await find("button", /Filtered by/)).toHaveTextContent("Unread");
  },
};
