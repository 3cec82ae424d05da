import type { Meta, StoryObj } from "@storybook/react-vite";
import { ShareLink } from "react-swiftui-toolbar";
import { fn } from "storybook/test";
import { nodeControls, textChildren } from "../support/args.js";
import { inTopBar } from "../support/wrappers.js";

const meta: Meta<typeof ShareLink> = {
  title: "Controls/ShareLink",
  component: ShareLink,
  parameters: { wrapper: inTopBar },
  args: { item: "The ridge path is open again", onError: fn() },
  argTypes: { ...nodeControls, ...textChildren, item: { control: "text" } },
};
export default meta;

type Story = StoryObj<typeof ShareLink>;

/** Where there is no share sheet, text is copied. */
export const Text: Story = {};

/** Where there is no share sheet, a file is downloaded. */
export const AFile: Story = {
  args: { item: () => new File(["Leeks, chard, pears"], "list.txt", { type: "text/plain" }) },
};
