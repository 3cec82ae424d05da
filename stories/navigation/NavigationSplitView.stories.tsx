import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, NavigationSplitView, NavigationTitle, Toolbar } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { List, Paragraph, Row } from "../../apps/demo/src/ui/index.js";
import { MessageList } from "../../apps/demo/src/ui/MessageList.js";
import { icon } from "../support/args.js";
import { find, gone, press } from "../support/play.js";

const meta: Meta<typeof NavigationSplitView> = {
  title: "Navigation/NavigationSplitView",
  component: NavigationSplitView,
  args: {
    sidebar: (
      <>
        <NavigationTitle>Mailboxes</NavigationTitle>
        <List variant="sidebar">
          <Row leading={icon("tray")}>All Inboxes</Row>
          <Row leading={icon("flag")}>Flagged</Row>
          <Row leading={icon("paperplane")}>Sent</Row>
        </List>
      </>
    ),
    detail: (
      <>
        <NavigationTitle>Choir</NavigationTitle>
        <Paragraph>Rehearsal moves to the small hall.</Paragraph>
        <Toolbar>
          <Button icon={icon("arrowshape.turn.up.backward")}>Reply</Button>
        </Toolbar>
      </>
    ),
  },
  argTypes: {
    sidebar: { control: false },
    content: { control: false },
    detail: { control: false },
  },
};
export default meta;

type Story = StoryObj<typeof NavigationSplitView>;

export const TwoColumns: Story = {
  globals: { platform: "ipad" },
  play: async () => {
    await press(/sidebar/i);
    await gone("heading", "Mailboxes");
    await press(/sidebar/i);
    await expect(await find("heading", "Mailboxes")).toBeVisible();
  },
};

export const ThreeColumns: Story = {
  args: {
    content: (
      <>
        <NavigationTitle>All Inboxes</NavigationTitle>
        <MessageList tabIndex={0} />
      </>
    ),
  },
};
