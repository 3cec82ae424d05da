import type { Meta, StoryObj } from "@storybook/react-vite";
import { Link } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { nodeControls, textChildren } from "../support/args.js";
import { find } from "../support/play.js";
import { inTopBar } from "../support/wrappers.js";

const meta: Meta<typeof Link> = {
  title: "Controls/Link",
  component: Link,
  parameters: { wrapper: inTopBar },
  args: {
    children: "Help",
    icon: "questionmark.circle",
    href: "https://example.com/",
    target: "_blank",
  },
  argTypes: { ...nodeControls, ...textChildren },
};
export default meta;

type Story = StoryObj<typeof Link>;

export const InABar: Story = {
  play: async ({ args }) => {
    await expect(await find("link", "Help")).toHaveAttribute("href", args.href);
  },
};
