import type { Meta, StoryObj } from "@storybook/react-vite";
import { Popover } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { presenterControls } from "../support/args.js";
import { inToolbar } from "../support/decorators.js";
import { find, press } from "../support/play.js";
import { Options, Presenter } from "../support/Presenter.js";

const meta: Meta<typeof Popover> = {
  title: "Presentations/Popover",
  component: Popover,
  argTypes: presenterControls,
  decorators: inToolbar,
  render: (args) => (
    <Presenter title="Options">
      {(state) => (
        <Popover {...args} {...state}>
          <Options />
        </Popover>
      )}
    </Presenter>
  ),
};
export default meta;

type Story = StoryObj<typeof Popover>;

export const Basic: Story = {
  play: async () => {
    await press("Options");
    await expect(await find("dialog", "Options")).toBeVisible();
  },
};
