import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, Toggle, Toolbar, ToolbarItem } from "react-swiftui-toolbar";
import { expect, fn } from "storybook/test";
import { icon } from "../support/args.js";
import { find, press } from "../support/play.js";
import { inScreen } from "../support/wrappers.js";

const meta: Meta<typeof Toolbar> = {
  title: "Toolbar/Toolbar",
  component: Toolbar,
  parameters: { wrapper: inScreen },
  argTypes: { removing: { control: "check", options: ["back", "title", "search", "sidebar"] } },
  render: (args) => (
    <Toolbar {...args}>
      <ToolbarItem id="flag">
        <Toggle icon={icon("flag")}>Flag</Toggle>
      </ToolbarItem>
      <ToolbarItem id="compose" placement="primaryAction">
        <Button icon={icon("square.and.pencil")}>Compose</Button>
      </ToolbarItem>
      <ToolbarItem id="print" placement="secondaryAction">
        <Button icon={icon("printer")}>Print</Button>
      </ToolbarItem>
    </Toolbar>
  ),
};
export default meta;

type Story = StoryObj<typeof Toolbar>;

export const Basic: Story = {
  play: async () => {
    await press("More");
    await expect(await find("menuitem", "Print")).toBeVisible();
  },
};

export const Editor: Story = { args: { toolbarRole: "editor" } };

export const Disabled: Story = {
  args: { disabled: true },
  play: async () => {
    await expect(await find("button", "Compose")).toBeDisabled();
  },
};

/** With an `id`, More and the bar's context menu offer to customize it. */
export const Customizable: Story = {
  args: { id: "story", onCustomizationChange: fn() },
  play: async () => {
    await press("More");
    await press("Customize Toolbar…", "menuitem");
    await expect(await find("dialog")).toHaveTextContent("Flag");
  },
};
