import type { Meta, StoryObj } from "@storybook/react-vite";
import { Sheet } from "react-swiftui-toolbar";
import { expect, fn, waitFor } from "storybook/test";
import { presenterControls } from "../support/args.js";
import { inToolbar } from "../support/decorators.js";
import { find, press } from "../support/play.js";
import { Options, Presenter } from "../support/Presenter.js";

const meta: Meta<typeof Sheet> = {
  title: "Presentations/Sheet",
  component: Sheet,
  args: { onDismiss: fn() },
  argTypes: presenterControls,
  decorators: inToolbar,
  render: (args) => (
    <Presenter title="Options">
      {(state) => (
        <Sheet {...args} {...state}>
          <Options />
        </Sheet>
      )}
    </Presenter>
  ),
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
