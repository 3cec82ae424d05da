import type { Meta, StoryObj } from "@storybook/react-vite";
import { Searchable } from "react-swiftui-toolbar";
import { expect, fn, userEvent } from "storybook/test";
import { find } from "../support/play.js";
import { inScreen } from "../support/wrappers.js";

const meta: Meta<typeof Searchable> = {
  title: "Toolbar/Searchable",
  component: Searchable,
  parameters: { wrapper: inScreen },
  args: { prompt: "Search mail", onValueChange: fn(), onSubmit: fn() },
};
export default meta;

type Story = StoryObj<typeof Searchable>;

export const Basic: Story = {
  play: async ({ args }) => {
    await userEvent.type(await find("searchbox"), "choir{Enter}");
    await expect(args.onValueChange).toHaveBeenLastCalledWith("choir");
    await expect(args.onSubmit).toHaveBeenCalledOnce();
  },
};

export const Minimized: Story = { args: { behavior: "minimize" } };

export const InADrawer: Story = { args: { placement: "drawer" } };

export const WithScopesAndSuggestions: Story = {
  args: { scopes: ["All", "Unread"], suggestions: ["Choir", "City Library"] },
  play: async () => {
    await userEvent.type(await find("combobox"), "c");
    await expect(await find("option", "Choir")).toBeVisible();
  },
};
