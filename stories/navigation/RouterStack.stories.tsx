import type { Meta, StoryObj } from "@storybook/react-vite";
import { Link, MemoryRouter, Route, Routes } from "react-router";
import { List, ListRow, NavigationTitle } from "react-swiftui-toolbar";
import { RouterStack } from "react-swiftui-toolbar/react-router";
import { expect } from "storybook/test";
import { find, press } from "../support/play.js";

const mailboxes = (
  <>
    <NavigationTitle>Mailboxes</NavigationTitle>
    <List>
      <ListRow asChild>
        <Link to="/inbox">Inbox</Link>
      </ListRow>
    </List>
  </>
);

const meta: Meta<typeof RouterStack> = {
  title: "Navigation/RouterStack",
  component: RouterStack,
  render: (args, { parameters }) => (
    <MemoryRouter initialEntries={[parameters.pathname ?? "/"]}>
      <RouterStack {...args}>
        <Routes>
          <Route index element={mailboxes} />
          <Route path="inbox" element={<NavigationTitle>Inbox</NavigationTitle>} />
        </Routes>
      </RouterStack>
    </MemoryRouter>
  ),
};
export default meta;

type Story = StoryObj<typeof RouterStack>;

export const Basic: Story = {};

/** With no earlier entry in the app, Back leads to the page's parent. */
export const OpenedDirectly: Story = {
  parameters: { pathname: "/inbox" },
  play: async () => {
    await press("Back");
    await expect(await find("heading", "Mailboxes")).toBeVisible();
  },
};
