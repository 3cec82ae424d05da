import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, Spacer, type SpacerProps, ToolbarItemGroup } from "react-swiftui-toolbar";
import { icon } from "../support/args.js";
import { inToolbar } from "../support/wrappers.js";

interface Args extends SpacerProps {
  positions: ("before" | "between" | "after")[];
}

const meta: Meta<Args> = {
  title: "Controls/Spacer",
  component: Spacer,
  args: { positions: ["between"] },
  argTypes: {
    positions: {
      description: "Where the story puts a spacer. It is not a prop.",
      control: "inline-check",
      options: ["before", "between", "after"],
    },
  },
  parameters: { wrapper: inToolbar },
  render: ({ positions }) => (
    <ToolbarItemGroup placement="bottomBar">
      {positions.includes("before") && <Spacer />}
      <Button icon={icon("camera.filters")}>Filters</Button>
      {positions.includes("between") && <Spacer />}
      <Button icon={icon("trash")}>Delete</Button>
      {positions.includes("after") && <Spacer />}
    </ToolbarItemGroup>
  ),
};
export default meta;

type Story = StoryObj<Args>;

export const InAGroup: Story = {};
