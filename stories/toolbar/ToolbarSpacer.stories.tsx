import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, ToolbarItem, ToolbarSpacer } from "react-swiftui-toolbar";
import { icon } from "../support/args.js";
import { inToolbar } from "../support/wrappers.js";

const meta: Meta<typeof ToolbarSpacer> = {
  title: "Toolbar/ToolbarSpacer",
  component: ToolbarSpacer,
  parameters: { wrapper: inToolbar },
  args: { placement: "bottomBar" },
  render: (args) => (
    <>
      <ToolbarItem placement={args.placement}>
        <Button icon={icon("folder")}>Move</Button>
      </ToolbarItem>
      <ToolbarSpacer {...args} />
      <ToolbarItem placement={args.placement}>
        <Button icon={icon("trash")}>Delete</Button>
      </ToolbarItem>
    </>
  ),
};
export default meta;

type Story = StoryObj<typeof ToolbarSpacer>;

export const Flexible: Story = {};

export const Fixed: Story = { args: { size: "fixed" } };
