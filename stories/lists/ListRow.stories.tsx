import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, List, ListRow } from "react-swiftui-toolbar";
import { icon, nodeControls, textChildren } from "../support/args.js";
import { titled } from "../support/wrappers.js";

const meta: Meta<typeof ListRow> = {
  title: "Lists/ListRow",
  component: ListRow,
  parameters: { wrapper: titled("Inbox") },
  args: {
    children: "Book Club",
    subtitle: "Next month: something shorter",
    icon: "envelope",
    badge: 2,
  },
  argTypes: {
    ...nodeControls,
    ...textChildren,
    subtitle: { control: "text" },
    badge: { control: "text" },
  },
  render: (args) => (
    <List>
      <ListRow
        leadingSwipeActions={<Button tint="#006fe6">Unread</Button>}
        swipeActions={
          <>
            <Button buttonRole="destructive" icon={icon("trash")}>
              Trash
            </Button>
            <Button tint="orange" icon={icon("flag")}>
              Flag
            </Button>
          </>
        }
        {...args}
      />
    </List>
  ),
};
export default meta;

export const SwipeActions: StoryObj<typeof ListRow> = {};
