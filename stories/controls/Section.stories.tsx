import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, Menu, Section } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { icon } from "../support/args.js";
import { find, press } from "../support/play.js";
import { inTopBar } from "../support/wrappers.js";

const meta: Meta<typeof Section> = {
  title: "Controls/Section",
  component: Section,
  parameters: { wrapper: inTopBar },
  args: { title: "Move To" },
  argTypes: { title: { control: "text" } },
  render: (args) => (
    <Menu label="Options">
      <Button icon={icon("flag")}>Flag</Button>
      <Section {...args}>
        <Button icon={icon("archivebox")}>Archive</Button>
        <Button icon={icon("folder")}>Receipts</Button>
      </Section>
    </Menu>
  ),
};
export default meta;

type Story = StoryObj<typeof Section>;

export const InAMenu: Story = {
  play: async () => {
    await press("Options");
    await expect(await find("group", "Move To")).toHaveTextContent("Receipts");
  },
};
