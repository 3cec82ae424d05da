import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, Spacer, ToolbarItemGroup } from "react-swiftui-toolbar";
import { icon } from "../support/args.js";
import { inToolbar } from "../support/decorators.js";

const meta: Meta<typeof Spacer> = {
  title: "Controls/Spacer",
  component: Spacer,
  decorators: inToolbar,
  render: (args) => (
    <ToolbarItemGroup placement="bottomBar">
      <Button icon={icon("camera.filters")}>Filters</Button>
      <Spacer {...args} />
      <Button icon={icon("trash")}>Delete</Button>
    </ToolbarItemGroup>
  ),
};
export default meta;

type Story = StoryObj<typeof Spacer>;

export const InAGroup: Story = {};
