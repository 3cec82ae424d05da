import type { Meta, StoryObj } from "@storybook/react-vite";
import { ControlGroup, Toggle } from "react-swiftui-toolbar";
import { icon, nodeControls } from "../support/args.js";
import { find, press } from "../support/play.js";
import { inMenu, inTopBar } from "../support/wrappers.js";

const meta: Meta<typeof ControlGroup> = {
  title: "Controls/ControlGroup",
  component: ControlGroup,
  parameters: { wrapper: inTopBar },
  args: { label: "Format", icon: "textformat.size" },
  argTypes: nodeControls,
  render: (args) => (
    <ControlGroup {...args}>
      <Toggle icon={icon("bold")}>Bold</Toggle>
      <Toggle icon={icon("italic")}>Italic</Toggle>
      <Toggle icon={icon("underline")}>Underline</Toggle>
    </ControlGroup>
  ),
};
export default meta;

type Story = StoryObj<typeof ControlGroup>;

export const InABar: Story = {};

export const CompactInAMenu: Story = {
  args: { variant: "compact" },
  parameters: { wrapper: inMenu("Text") },
  play: async () => {
    await press("Text");
    await find("menuitemcheckbox", "Bold");
  },
};
