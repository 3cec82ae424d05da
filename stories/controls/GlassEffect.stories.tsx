import type { Meta, StoryObj } from "@storybook/react-vite";
import { GlassEffect } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { find } from "../support/play.js";
import { inPage } from "../support/wrappers.js";

const meta: Meta<typeof GlassEffect> = {
  title: "Controls/GlassEffect",
  component: GlassEffect,
  args: { interactive: true },
  argTypes: { tint: { control: "color" } },
  parameters: { wrapper: inPage },
  render: (args) => (
    <GlassEffect {...args} asChild>
      <button style={{ padding: "12px 20px", font: "inherit" }}>Recentre</button>
    </GlassEffect>
  ),
};
export default meta;

export const Basic: StoryObj<typeof GlassEffect> = {
  play: async () => {
    const { backdropFilter } = getComputedStyle(await find("button", "Recentre"));
    await expect(backdropFilter).toContain("blur");
  },
};
