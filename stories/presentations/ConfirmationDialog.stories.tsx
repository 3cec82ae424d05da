import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, ConfirmationDialog } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { presenterControls } from "../support/args.js";
import { inToolbar } from "../support/decorators.js";
import { find, gone, press } from "../support/play.js";
import { Presenter } from "../support/Presenter.js";

const meta: Meta<typeof ConfirmationDialog> = {
  title: "Presentations/ConfirmationDialog",
  component: ConfirmationDialog,
  args: { title: "Discard this draft?", message: "You can keep it for later instead." },
  argTypes: { ...presenterControls, title: { control: "text" }, message: { control: "text" } },
  decorators: inToolbar,
  render: (args) => (
    <Presenter title="Close Draft">
      {(state) => (
        <ConfirmationDialog {...args} {...state}>
          <Button buttonRole="destructive">Discard</Button>
          <Button>Keep Draft</Button>
          <Button buttonRole="cancel">Cancel</Button>
        </ConfirmationDialog>
      )}
    </Presenter>
  ),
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
