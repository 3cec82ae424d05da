import type { Meta, StoryObj } from "@storybook/react-vite";
import { Alert } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { AlertExample } from "../examples/AlertExample.js";
import example from "../examples/AlertExample.tsx?raw";
import { presenterControls } from "../support/args.js";
import { find, press } from "../support/play.js";

const meta: Meta<typeof Alert> = {
  title: "Presentations/Alert",
  component: Alert,
  args: { title: "Empty the inbox?", message: "This cannot be undone." },
  argTypes: { ...presenterControls, title: { control: "text" }, message: { control: "text" } },
  parameters: { example },
  render: (args) => <AlertExample {...args} />,
};
export default meta;

type Story = StoryObj<typeof Alert>;

export const Basic: Story = {
  play: async ({ args }) => {
    await press("Delete All");
    await expect(await find("alertdialog")).toHaveAccessibleDescription(String(args.message));
  },
};
