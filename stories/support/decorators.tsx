import type { Decorator } from "@storybook/react-vite";
import { NavigationStack, NavigationTitle, Toolbar, ToolbarItem } from "react-swiftui-toolbar";
import { MessageList } from "../../apps/demo/src/ui/MessageList.js";

/** Puts the story in a screen with a title and something to scroll. */
export const inScreen: Decorator = (Story) => (
  <NavigationStack>
    <NavigationTitle>Inbox</NavigationTitle>
    <Story />
    <MessageList tabIndex={0} aria-label="Messages" />
  </NavigationStack>
);

export const inToolbar: Decorator[] = [
  (Story) => (
    <Toolbar>
      <Story />
    </Toolbar>
  ),
  inScreen,
];

export const inTopBar: Decorator[] = [
  (Story) => (
    <ToolbarItem placement="topBarTrailing">
      <Story />
    </ToolbarItem>
  ),
  ...inToolbar,
];

/** Puts the story among the screen's content. */
export const inPage: Decorator = (Story) => (
  <NavigationStack>
    <NavigationTitle>In a Page</NavigationTitle>
    <div style={{ display: "flex", gap: 12, padding: 16 }}>
      <Story />
    </div>
  </NavigationStack>
);
