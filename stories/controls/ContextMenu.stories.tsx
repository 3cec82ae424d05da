import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, ContextMenu, Divider, Toggle } from "react-swiftui-toolbar";
import { expect, fn, userEvent } from "storybook/test";
import { icon } from "../support/args.js";
import { find } from "../support/play.js";
import { inPage } from "../support/wrappers.js";

const CARD = {
  width: 160,
  height: 160,
  border: 0,
  borderRadius: 20,
  background: "#1d5fa8",
  color: "#fff",
  font: "inherit",
};

const meta: Meta<typeof ContextMenu> = {
  title: "Controls/ContextMenu",
  component: ContextMenu,
  parameters: { wrapper: inPage },
  args: { onOpenChange: fn() },
  argTypes: { menu: { control: false } },
  render: (args) => (
    <ContextMenu
      {...args}
      menu={
        <>
          <Button icon={icon("square.and.arrow.up")}>Share</Button>
          <Toggle icon={icon("heart")}>Favorite</Toggle>
          <Divider />
          <Button icon={icon("trash")} buttonRole="destructive">
            Delete
          </Button>
        </>
      }
    >
      <button style={CARD}>Harbor</button>
    </ContextMenu>
  ),
};
export default meta;

type Story = StoryObj<typeof ContextMenu>;

/** A right click, a long press, the menu key or Shift+F10 opens it. */
export const Basic: Story = {
  play: async () => {
    (await find("button", "Harbor")).focus();
    await userEvent.keyboard("{Shift>}{F10}{/Shift}");
    await expect(await find("menuitem", "Share")).toHaveFocus();
  },
};
