import type { Meta, StoryObj } from "@storybook/react-vite";
import { FullScreenCover } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { presenterControls } from "../support/args.js";
import { inToolbar } from "../support/decorators.js";
import { find, press } from "../support/play.js";
import { Options, Presenter } from "../support/Presenter.js";

const meta: Meta<typeof FullScreenCover> = {
  title: "Presentations/FullScreenCover",
  component: FullScreenCover,
  argTypes: presenterControls,
  decorators: inToolbar,
  render: (args) => (
    <Presenter title="Options">
      {(state) => (
        <FullScreenCover {...args} {...state}>
          <Options />
        </FullScreenCover>
      )}
    </Presenter>
  ),
};
export default meta;

type Story = StoryObj<typeof FullScreenCover>;

export const Basic: Story = {
  play: async () => {
    await press("Options");
    await expect(await find("dialog", "Options")).toBeVisible();
  },
};
