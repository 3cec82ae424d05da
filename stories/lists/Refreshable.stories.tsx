import type { Meta, StoryObj } from "@storybook/react-vite";
import { List, ListRow, Refreshable } from "react-swiftui-toolbar";
import { titled } from "../support/wrappers.js";

const meta: Meta<typeof Refreshable> = {
  title: "Lists/Refreshable",
  component: Refreshable,
  parameters: { wrapper: titled("Inbox") },
  args: { onRefresh: () => new Promise((resolve) => setTimeout(resolve, 1500)) },
  render: (args) => (
    <Refreshable {...args}>
      <List>
        <ListRow subtitle="Or press Tab to reach the Refresh button.">
          Pull down with a finger
        </ListRow>
      </List>
    </Refreshable>
  ),
};
export default meta;

export const PullToRefresh: StoryObj<typeof Refreshable> = {};
