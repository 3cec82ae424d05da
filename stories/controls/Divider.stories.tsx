import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, Divider } from "react-swiftui-toolbar";
import { icon } from "../support/args.js";
import { inTopBar } from "../support/decorators.js";

const meta: Meta<typeof Divider> = {
  title: "Controls/Divider",
  component: Divider,
  decorators: inTopBar,
  render: (args) => (
    <>
      <Button icon={icon("bold")}>Bold</Button>
      <Button icon={icon("italic")}>Italic</Button>
      <Divider {...args} />
      <Button icon={icon("link")}>Link</Button>
    </>
  ),
};
export default meta;

type Story = StoryObj<typeof Divider>;

export const InABar: Story = {};
