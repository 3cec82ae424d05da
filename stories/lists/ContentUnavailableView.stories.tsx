import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, ContentUnavailableView } from "react-swiftui-toolbar";
import { nodeControls } from "../support/args.js";
import { titled } from "../support/wrappers.js";

const meta: Meta<typeof ContentUnavailableView> = {
  title: "Lists/ContentUnavailableView",
  component: ContentUnavailableView,
  parameters: { wrapper: titled("Inbox") },
  args: { icon: "tray", title: "No Mail", description: "New messages show here." },
  argTypes: { ...nodeControls, title: { control: "text" }, description: { control: "text" } },
  render: (args) => (
    <ContentUnavailableView {...args}>
      <Button>Check Now</Button>
    </ContentUnavailableView>
  ),
};
export default meta;

export const WithAnAction: StoryObj<typeof ContentUnavailableView> = {};
