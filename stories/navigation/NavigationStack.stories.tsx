import type { Meta, StoryObj } from "@storybook/react-vite";
import { NavigationStack } from "react-swiftui-toolbar";
import { expect, fn } from "storybook/test";
import { NavigationStackExample } from "../examples/NavigationStackExample.js";
import example from "../examples/NavigationStackExample.tsx?raw";
import { find, press } from "../support/play.js";

const meta: Meta<typeof NavigationStack> = {
  title: "Navigation/NavigationStack",
  component: NavigationStack,
  args: { onPathChange: fn() },
  parameters: { example },
  render: (args) => <NavigationStackExample {...args} />,
};
export default meta;

type Story = StoryObj<typeof NavigationStack>;

export const Basic: Story = {
  play: async ({ args }) => {
    await press("Inbox");
    await expect(args.onPathChange).toHaveBeenLastCalledWith(["Inbox"]);
    await press("Back");
    await expect(await find("heading", "Mailboxes")).toBeVisible();
  },
};

export const AlreadyPushed: Story = { args: { defaultPath: ["Archive"] } };
