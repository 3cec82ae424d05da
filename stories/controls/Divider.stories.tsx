import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, Divider, type DividerProps, Menu } from "react-swiftui-toolbar";
import { icon } from "../support/args.js";
import { inTopBar } from "../support/wrappers.js";

interface Args extends DividerProps {
  inMenu: boolean;
}

const meta: Meta<Args> = {
  title: "Controls/Divider",
  component: Divider,
  args: { inMenu: false },
  argTypes: { inMenu: { description: "Puts the same controls in a menu. It is not a prop." } },
  parameters: { wrapper: inTopBar },
  render: ({ inMenu }) => {
    const controls = (
      <>
        <Button icon={icon("bold")}>Bold</Button>
        <Button icon={icon("italic")}>Italic</Button>
        <Divider />
        <Button icon={icon("link")}>Link</Button>
      </>
    );
    return inMenu ? <Menu label="Format">{controls}</Menu> : controls;
  },
};
export default meta;

type Story = StoryObj<Args>;

export const InABar: Story = {};
