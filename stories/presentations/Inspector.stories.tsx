import type { Meta, StoryObj } from "@storybook/react-vite";
import { Inspector } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { InspectorExample } from "../examples/InspectorExample.js";
import example from "../examples/InspectorExample.tsx?raw";
import { presenterControls } from "../support/args.js";
import { find, press } from "../support/play.js";

const meta: Meta<typeof Inspector> = {
  title: "Presentations/Inspector",
  component: Inspector,
  argTypes: presenterControls,
  parameters: { example },
  render: (args) => <InspectorExample {...args} />,
};
export default meta;

export const AsAColumn: StoryObj<typeof Inspector> = {
  globals: { platform: "ipad" },
  play: async () => {
    await press("Options");
    await expect(await find("complementary", "Options")).toBeVisible();
  },
};
