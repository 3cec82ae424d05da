import type { Meta, StoryObj } from "@storybook/react-vite";
import { NavigationLink } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { NavigationLinkExample } from "../examples/NavigationLinkExample.js";
import example from "../examples/NavigationLinkExample.tsx?raw";
import { find, press } from "../support/play.js";

const meta: Meta<typeof NavigationLink> = {
  title: "Navigation/NavigationLink",
  component: NavigationLink,
  args: { value: "Archive" },
  argTypes: { icon: { control: false }, children: { control: false }, value: { control: "text" } },
  parameters: { example },
  render: (args) => <NavigationLinkExample {...args} />,
};
export default meta;

type Story = StoryObj<typeof NavigationLink>;

export const InABar: Story = {
  play: async () => {
    await press("Open Archive");
    await expect(await find("heading", "Archive")).toBeVisible();
  },
};

export const Zooming: Story = { ...InABar, args: { transition: "zoom" } };
