import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  Button,
  List,
  ListRow,
  NavigationSplitView,
  NavigationTitle,
  Toolbar,
} from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { icon } from "../support/args.js";
import { Messages } from "../support/Messages.js";
import { find, gone, press } from "../support/play.js";

const meta: Meta<typeof NavigationSplitView> = {
  title: "Navigation/NavigationSplitView",
  component: NavigationSplitView,
  args: {
    sidebar: (
      <>
        <NavigationTitle>Mailboxes</NavigationTitle>
        <List defaultSelection={["all"]}>
          <ListRow value="all" icon={icon("tray")}>
            All Inboxes
          </ListRow>
          <ListRow value="flagged" icon={icon("flag")}>
            Flagged
          </ListRow>
          <ListRow value="sent" icon={icon("paperplane")}>
            Sent
          </ListRow>
        </List>
      </>
    ),
    detail: (
      <>
        <NavigationTitle>Choir</NavigationTitle>
        <p style={{ margin: 16 }}>Rehearsal moves to the small hall.</p>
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
        <Messages />
      </>
    ),
  },
};
