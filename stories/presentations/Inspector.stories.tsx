import type { Meta, StoryObj } from "@storybook/react-vite";
import { Inspector } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { presenterControls } from "../support/args.js";
import { inToolbar } from "../support/decorators.js";
import { find, press } from "../support/play.js";
import { Options, Presenter } from "../support/Presenter.js";

const meta: Meta<typeof Inspector> = {
  title: "Presentations/Inspector",
  component: Inspector,
  argTypes: presenterControls,
  decorators: inToolbar,
  render: (args) => (
    <Presenter title="Options">
      {(state) => (
        <Inspector {...args} {...state}>
          <Options />
        </Inspector>
      )}
    </Presenter>
  ),
};
export default meta;

export const AsAColumn: StoryObj<typeof Inspector> = {
  globals: { platform: "ipad" },
  play: async () => {
    await press("Options");
    await expect(await find("complementary", "Options")).toBeVisible();
  },
};
