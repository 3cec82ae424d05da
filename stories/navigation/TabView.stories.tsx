import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  NavigationStack,
  NavigationTitle,
  Searchable,
  Tab,
  TabView,
  type SystemImageName,
} from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { icon } from "../support/args.js";
import { Messages } from "../support/Messages.js";
import { find, press } from "../support/play.js";

const MAILBOXES: [string, SystemImageName][] = [
  ["Inbox", "tray"],
  ["Flagged", "flag"],
  ["Sent", "paperplane"],
  ["Drafts", "doc"],
  ["Archive", "archivebox"],
  ["Trash", "trash"],
];

const tabs = MAILBOXES.map(([name, symbol], index) => (
  <Tab key={name} value={name} label={name} icon={icon(symbol)} badge={index === 0 ? 3 : 0}>
    <NavigationStack>
      <NavigationTitle>{name}</NavigationTitle>
      <Messages />
    </NavigationStack>
  </Tab>
));

const meta: Meta<typeof TabView> = {
  title: "Navigation/TabView",
  component: TabView,
  subcomponents: { Tab },
  args: { minimizeBehavior: "onScrollDown", children: tabs.slice(0, 3) },
  argTypes: { children: { control: false }, accessory: { control: false } },
};
export default meta;

type Story = StoryObj<typeof TabView>;

export const Default: Story = {
  play: async () => {
    await press("Sent", "tab");
    await expect(await find("heading", "Sent")).toBeVisible();
  },
};

export const WithAccessoryAndSearch: Story = {
  globals: { platform: "iphone" },
  args: {
    accessory: <span style={{ paddingInline: 20 }}>Sending 2 messages…</span>,
    children: [
      ...tabs.slice(0, 3),
      <Tab key="search" value="search" tabRole="search">
        <NavigationStack>
          <NavigationTitle>Search</NavigationTitle>
          <Searchable />
        </NavigationStack>
      </Tab>,
    ],
  },
};

export const WithMore: Story = { globals: { platform: "iphone" }, args: { children: tabs } };

export const Sidebar: Story = {
  globals: { platform: "ipad" },
  args: { variant: "sidebarAdaptable", children: tabs },
};
