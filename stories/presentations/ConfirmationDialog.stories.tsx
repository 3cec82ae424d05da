import type { Meta, StoryObj } from "@storybook/react-vite";
import { ConfirmationDialog } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { ConfirmationDialogExample } from "../examples/ConfirmationDialogExample.js";
import example from "../examples/ConfirmationDialogExample.tsx?raw";
import { presenterControls } from "../support/args.js";
import { find, gone, press } from "../support/play.js";

const meta: Meta<typeof ConfirmationDialog> = {
  title: "Presentations/ConfirmationDialog",
  component: ConfirmationDialog,
  args: { title: "Discard this draft?", message: "You can keep it for later instead." },
  argTypes: { ...presenterControls, title: { control: "text" }, message: { control: "text" } },
  parameters: { example },
  render: (args) => <ConfirmationDialogExample {...args} />,
};
export default meta;

type Story = StoryObj<typeof ConfirmationDialog>;

export const Basic: Story = {
  play: async () => {
    await press("Close Draft");
    await press("Keep Draft");
    await gone("dialog");
    await press("Close Draft");
    await expect(await find("dialog", "Discard this draft?")).toBeVisible();
  },
};
