import type { Meta, StoryObj } from "@storybook/react-vite";
import { Alert, Button } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { presenterControls } from "../support/args.js";
import { inToolbar } from "../support/decorators.js";
import { find, press } from "../support/play.js";
import { Presenter } from "../support/Presenter.js";

const meta: Meta<typeof Alert> = {
  title: "Presentations/Alert",
  component: Alert,
  args: { title: "Empty the inbox?", message: "This cannot be undone." },
  argTypes: { ...presenterControls, title: { control: "text" }, message: { control: "text" } },
  decorators: inToolbar,
  render: (args) => (
    <Presenter title="Delete All">
      {(state) => (
        <Alert {...args} {...state}>
          <Button buttonRole="cancel">Cancel</Button>
          <Button buttonRole="destructive">Delete</Button>
        </Alert>
      )}
    </Presenter>
  ),
};
export default meta;

type Story = StoryObj<typeof Alert>;

export const Basic: Story = {
  play: async ({ args }) => {
    await press("Delete All");
    await expect(await find("alertdialog")).toHaveAccessibleDescription(String(args.message));
  },
};
