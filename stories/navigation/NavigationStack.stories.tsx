import type { Meta, StoryObj } from "@storybook/react-vite";
import { NavigationLink, NavigationStack, NavigationTitle } from "react-swiftui-toolbar";
import { expect, fn } from "storybook/test";
import { ButtonRow, List } from "../../apps/demo/src/ui/index.js";
import { MessageList } from "../../apps/demo/src/ui/MessageList.js";
import { find, press } from "../support/play.js";

const meta: Meta<typeof NavigationStack> = {
  title: "Navigation/NavigationStack",
  component: NavigationStack,
  args: { onPathChange: fn() },
  render: (args) => (
    <NavigationStack
      {...args}
      destination={(name) => (
        <>
          <NavigationTitle>{String(name)}</NavigationTitle>
          <MessageList tabIndex={0} />
        </>
      )}
    >
      <NavigationTitle>Mailboxes</NavigationTitle>
      <List variant="grouped">
        {["Inbox", "Archive"].map((name) => (
          <NavigationLink key={name} value={name} asChild>
            <ButtonRow kind="navigation">{name}</ButtonRow>
          </NavigationLink>
        ))}
      </List>
    </NavigationStack>
  ),
};
export default meta;

type Story = StoryObj<typeof NavigationStack>;

export const Basic: Story = {
  play: async ({ args }) => {
    await press("Inbox");
    await expect(args.onPathChange).toHaveBeenLastCalledWith(["Inbox"]);
    await press("Back");
    await expect(await find("heading", "Mailboxes")).toBeVisible();
  },
};

export const AlreadyPushed: Story = { args: { defaultPath: ["Archive"] } };
