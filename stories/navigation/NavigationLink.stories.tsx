import type { Meta, StoryObj } from "@storybook/react-vite";
import { NavigationLink, NavigationStack, NavigationTitle, Toolbar } from "react-swiftui-toolbar";
import { expect } from "storybook/test";
import { MessageList } from "../../apps/demo/src/ui/MessageList.js";
import { nodeControls, textChildren } from "../support/args.js";
import { find, press } from "../support/play.js";

const meta: Meta<typeof NavigationLink> = {
  title: "Navigation/NavigationLink",
  component: NavigationLink,
  args: { value: "Archive", children: "Open Archive", icon: "archivebox" },
  argTypes: { ...nodeControls, ...textChildren, value: { control: "text" } },
  render: (args) => (
    <NavigationStack
      destination={(name) => (
        <>
          <NavigationTitle>{String(name)}</NavigationTitle>
          <MessageList tabIndex={0} />
        </>
      )}
    >
      <NavigationTitle>Mailboxes</NavigationTitle>
      <Toolbar>
        <NavigationLink {...args} />
      </Toolbar>
    </NavigationStack>
  ),
};
export default meta;

type Story = StoryObj<typeof NavigationLink>;

export const InABar: Story = {
  play: async () => {
    await press("Open Archive");
    await expect(await find("heading", "Archive")).toBeVisible();
  },
};

export const Zooming: Story = { ...InABar, args: { transition: "zoom" } };
