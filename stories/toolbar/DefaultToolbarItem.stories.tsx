import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  Button,
  DefaultToolbarItem,
  Searchable,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { icon } from "../support/args.js";
import { find } from "../support/play.js";
import { inScreen } from "../support/wrappers.js";

const meta: Meta<typeof DefaultToolbarItem> = {
  title: "Toolbar/DefaultToolbarItem",
  component: DefaultToolbarItem,
  parameters: { wrapper: inScreen },
  args: { kind: "search", placement: "bottomBar" },
  render: (args) => (
    <>
      <Searchable />
      <Toolbar>
        <DefaultToolbarItem {...args} />
        <ToolbarItem placement="bottomBar">
          <Button icon={icon("square.and.pencil")}>Compose</Button>
        </ToolbarItem>
      </Toolbar>
    </>
  ),
};
export default meta;

type Story = StoryObj<typeof DefaultToolbarItem>;

export const Search: Story = {
  play: async () => {
    await expect(await find("toolbar", "Bottom bar")).toContainElement(await find("searchbox"));
  },
};
