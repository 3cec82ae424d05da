import type { Meta, StoryObj } from "@storybook/react-vite";
import { Sheet } from "react-swiftui-toolbar";
import { expect, fn, waitFor } from "storybook/test";
import { SheetExample } from "../examples/SheetExample.js";
import example from "../examples/SheetExample.tsx?raw";
import { presenterControls } from "../support/args.js";
import { find, press } from "../support/play.js";

const meta: Meta<typeof Sheet> = {
  title: "Presentations/Sheet",
  component: Sheet,
  args: { onDismiss: fn() },
  argTypes: presenterControls,
  parameters: { example },
  render: (args) => <SheetExample {...args} />,
};
export default meta;

type Story = StoryObj<typeof Sheet>;

export const Basic: Story = {
  play: async ({ args }) => {
    await press("Options");
    await press("Done");
    await waitFor(() => expect(args.onDismiss).toHaveBeenCalledOnce());
  },
};

export const WithDetents: Story = {
  args: { detents: ["medium", "large"] },
  globals: { platform: "iphone" },
  play: async () => {
    await press("Options");
    await expect(await find("dialog", "Options")).toBeVisible();
  },
};

export const Zooming: Story = {
  args: { detents: ["medium"], zoomFrom: "button" },
  play: async () => {
    await press("Options");
    await expect(await find("dialog", "Options")).toBeVisible();
  },
};

export const Fitted: Story = { ...Zooming, args: { size: "fitted" } };
