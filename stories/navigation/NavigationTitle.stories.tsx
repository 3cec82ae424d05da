import type { Meta, StoryObj } from "@storybook/react-vite";
import { NavigationStack, NavigationTitle } from "react-swiftui-toolbar";
import { expect, fn, userEvent } from "storybook/test";
import { textChildren } from "../support/args.js";
import { Messages } from "../support/Messages.js";
import { find, press } from "../support/play.js";

const meta: Meta<typeof NavigationTitle> = {
  title: "Navigation/NavigationTitle",
  component: NavigationTitle,
  args: { children: "Inbox", subtitle: "3 unread" },
  argTypes: { ...textChildren, subtitle: { control: "text" } },
  render: (args) => (
    <NavigationStack>
      <NavigationTitle {...args} />
      <Messages />
    </NavigationStack>
  ),
};
export default meta;

type Story = StoryObj<typeof NavigationTitle>;

export const Large: Story = { globals: { platform: "iphone" } };

export const Inline: Story = { args: { displayMode: "inline" } };

export const InlineLarge: Story = {
  args: { displayMode: "inlineLarge" },
  globals: { platform: "iphone" },
};

export const Renamable: Story = {
  args: { displayMode: "inline", onRename: fn() },
  play: async ({ args }) => {
    await press(/Inbox/);
    await press("Rename", "menuitem");
    await find("textbox");
    await userEvent.keyboard("Post{Enter}");
    await expect(args.onRename).toHaveBeenCalledWith("Post");
  },
};
