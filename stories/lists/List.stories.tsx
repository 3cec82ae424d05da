import type { Meta, StoryObj } from "@storybook/react-vite";
import { useState, type ReactElement } from "react";
import {
  EditButton,
  List,
  ListRow,
  NavigationLink,
  Section,
  Toolbar,
  type ListProps,
} from "react-swiftui-toolbar";
import { expect, fn } from "storybook/test";
import { icon } from "../support/args.js";
import { find, gone, press } from "../support/play.js";
import { titled } from "../support/titled.js";

function Folders(props: ListProps): ReactElement {
  const [folders, setFolders] = useState(["Receipts", "Travel", "Recipes", "Garden"]);
  const without = (value: string): string[] => folders.filter((folder) => folder !== value);
  return (
    <List
      onDelete={(value) => setFolders(without(value))}
      onMove={(value, toIndex) => setFolders(without(value).toSpliced(toIndex, 0, value))}
      {...props}
    >
      <Toolbar>
        <EditButton />
      </Toolbar>
      <Section>
        <NavigationLink value="Inbox" icon={icon("tray")} badge={4}>
          Inbox
        </NavigationLink>
      </Section>
      <Section title="Folders" footer="Swipe a folder to delete it.">
        {folders.map((folder) => (
          <ListRow key={folder} value={folder} icon={icon("folder")}>
            {folder}
          </ListRow>
        ))}
      </Section>
    </List>
  );
}

const meta: Meta<typeof List> = {
  title: "Lists/List",
  component: List,
  decorators: titled("Mailboxes"),
  render: (args) => <Folders {...(args as ListProps)} />,
};
export default meta;

type Story = StoryObj<typeof List>;

export const DeleteAndReorder: Story = {
  play: async () => {
    await press("Edit");
    await press("Delete Travel");
    await gone("button", "Reorder Travel");
    await find("button", "Reorder Garden");
  },
};

export const Selection: Story = {
  args: { variant: "plain", onSelectionChange: fn() },
  play: async ({ args }) => {
    await press("Edit");
    await press("Travel", "checkbox");
    await expect(args.onSelectionChange).toHaveBeenCalledWith(["Travel"]);
  },
};

export const Sidebar: Story = { args: { variant: "sidebar", defaultSelection: ["Travel"] } };
