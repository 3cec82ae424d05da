import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, SafeAreaBar } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { find } from "../support/play.js";
import { inScreen } from "../support/wrappers.js";

const meta: Meta<typeof SafeAreaBar> = {
  title: "Toolbar/SafeAreaBar",
  component: SafeAreaBar,
  args: { edge: "top" },
  parameters: { wrapper: inScreen },
  render: (args) => (
    <SafeAreaBar {...args} style={{ display: "flex", gap: 8 }}>
      <Button variant="glass">Unread</Button>
      <Button variant="glass">Flagged</Button>
    </SafeAreaBar>
  ),
};
export default meta;

export const Basic: StoryObj<typeof SafeAreaBar> = {
  play: async () => {
    await expect(await find("button", "Unread")).toBeVisible();
  },
};
