import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  EditButton,
  NavigationStack,
  NavigationTitle,
  Toolbar,
  ToolbarItem,
  ToolbarProvider,
} from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { Messages } from "../support/Messages.js";
import { find, press } from "../support/play.js";

const meta: Meta<typeof ToolbarProvider> = {
  title: "Toolbar/ToolbarProvider",
  component: ToolbarProvider,
  render: (args) => (
    <ToolbarProvider {...args}>
      <NavigationStack>
        <NavigationTitle>Inbox</NavigationTitle>
        <Messages />
        <Toolbar>
          <ToolbarItem placement="confirmationAction">
            <EditButton />
          </ToolbarItem>
        </Toolbar>
      </NavigationStack>
    </ToolbarProvider>
  ),
};
export default meta;

type Story = StoryObj<typeof ToolbarProvider>;

export const Tinted: Story = { args: { tint: "#b81d63" } };

export const Translated: Story = {
  args: { labels: { edit: "Modifier", done: "OK" } },
  play: async () => {
    await press("Modifier");
    await expect(await find("button", "OK")).toBeVisible();
  },
};
