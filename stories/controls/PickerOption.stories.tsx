import type { Meta, StoryObj } from "@storybook/react-vite";
import { Picker, PickerOption } from "react-swiftui-toolbar";
import { icon, nodeControls, textChildren } from "../support/args.js";
import { inTopBar } from "../support/wrappers.js";

const meta: Meta<typeof PickerOption> = {
  title: "Controls/PickerOption",
  component: PickerOption,
  parameters: { wrapper: inTopBar },
  args: { value: "grid", icon: "square.grid.2x2", children: "Grid" },
  argTypes: { ...nodeControls, ...textChildren },
  render: (args) => (
    <Picker label="Layout" variant="segmented" defaultValue="list">
      <PickerOption value="list" icon={icon("list.bullet")}>
        List
      </PickerOption>
      <PickerOption {...args} />
    </Picker>
  ),
};
export default meta;

type Story = StoryObj<typeof PickerOption>;

export const WithAnIcon: Story = {};
