import type { Meta, StoryObj } from "@storybook/react-vite";
import { FilterToggleButton, List, Toggle, ToolbarItemGroup } from "react-swiftui-toolbar";
import { expect, fn } from "storybook/test";
import { find, press } from "../support/play.js";
import { inToolbar } from "../support/wrappers.js";

const meta: Meta<typeof FilterToggleButton> = {
  title: "Controls/FilterToggleButton",
  component: FilterToggleButton,
  parameters: { wrapper: inToolbar },
  args: { filteredBy: "Unread", onPressedChange: fn() },
  argTypes: { filteredBy: { control: "text" } },
  render: (args) => (
    <ToolbarItemGroup placement="bottomBar">
      <FilterToggleButton {...args}>
        <List>
          <Toggle variant="plain" defaultPressed>
            Unread
          </Toggle>
          <Toggle variant="plain">Flagged</Toggle>
        </List>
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
