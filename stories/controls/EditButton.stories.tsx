import type { Meta, StoryObj } from "@storybook/react-vite";
import { EditButton } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { find, press } from "../support/play.js";
import { inTopBar } from "../support/wrappers.js";

const meta: Meta<typeof EditButton> = {
  title: "Controls/EditButton",
  component: EditButton,
  parameters: { wrapper: inTopBar },
};
export default meta;

type Story = StoryObj<typeof EditButton>;

export const InABar: Story = {
  play: async () => {
    await press("Edit");
    await expect(await find("button", "Done")).toBeVisible();
  },
};
