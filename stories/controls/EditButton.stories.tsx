import type { Meta, StoryObj } from "@storybook/react-vite";
import { EditButton } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { inTopBar } from "../support/decorators.js";
import { find, press } from "../support/play.js";

const meta: Meta<typeof EditButton> = {
  title: "Controls/EditButton",
  component: EditButton,
  decorators: inTopBar,
};
export default meta;

type Story = StoryObj<typeof EditButton>;

export const InABar: Story = {
  play: async () => {
    await press("Edit");
    await expect(await find("button", "Done")).toBeVisible();
  },
};
