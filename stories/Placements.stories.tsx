import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, within } from "storybook/test";
import { PLACEMENT_GROUPS, PlacementBoard } from "./support/PlacementBoard.js";

const meta: Meta<typeof PlacementBoard> = {
  title: "Placements",
  component: PlacementBoard,
  tags: ["!autodocs", "!pasteable"],
  // A chart of the placements, not an example to paste.
  parameters: { height: "auto", docs: { codePanel: false } },
  args: { rules: "adaptive", toolbarRole: "automatic" },
  argTypes: {
    rules: { control: "inline-radio", options: ["adaptive", "strict"] },
    toolbarRole: { control: "inline-radio", options: ["automatic", "editor", "browser"] },
  },
};
export default meta;

export const Placements: StoryObj<typeof PlacementBoard> = {
  play: async ({ canvas }) => {
    const groups = Object.keys(PLACEMENT_GROUPS).length;
    await expect(await canvas.findAllByRole("figure")).toHaveLength(groups * 3);

    const iphone = within(canvas.getByRole("figure", { name: "Actions on iphone" }));
    const mac = within(canvas.getByRole("figure", { name: "Actions on mac" }));
    await expect(await iphone.findByRole("button", { name: "More" })).toBeVisible();
    await expect(await mac.findByRole("button", { name: "secondaryAction" })).toBeVisible();
  },
};
