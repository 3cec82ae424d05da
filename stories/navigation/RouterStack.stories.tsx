import type { Meta, StoryObj } from "@storybook/react-vite";
import { RouterStack } from "react-swiftui-toolbar/react-router";
import { expect } from "storybook/test";
import { RouterStackExample } from "../examples/RouterStackExample.js";
import example from "../examples/RouterStackExample.tsx?raw";
import { find, press } from "../support/play.js";

const meta: Meta<typeof RouterStack> = {
  title: "Navigation/RouterStack",
  component: RouterStack,
  parameters: { example },
  render: (args) => <RouterStackExample {...args} />,
};
export default meta;

type Story = StoryObj<typeof RouterStack>;

export const Basic: Story = {};

/** With no earlier entry in the app, Back leads to the page's parent. */
export const BackToParent: Story = {
  play: async () => {
    await press("Back");
    await expect(await find("heading", "Mailboxes")).toBeVisible();
  },
};
