import { type ReactElement, useState } from "react";
import {
  Button,
  Inspector,
  List,
  ListRow,
  NavigationTitle,
  SystemImage,
  ToolbarItem,
} from "react-swiftui-toolbar";
import { Avatar } from "../../ui/index.js";
import type { Message } from "./conversation.js";

const MEMBERS = ["Kaia", "Omar", undefined];

/** The Details button, and the inspector that it toggles. */
export function Details({ messages }: { messages: Message[] }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const countFrom = (member: string | undefined): number =>
    messages.filter(({ sender }) => sender === member).length;

  return (
    <>
      <ToolbarItem placement="topBarTrailing">
        <Button
          icon={<SystemImage name="info.circle" />}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          Details
        </Button>
      </ToolbarItem>
      <Inspector open={isOpen} onOpenChange={setOpen}>
        <NavigationTitle>Details</NavigationTitle>
        <ToolbarItem placement="topBarTrailing">
          <Button buttonRole="close" onClick={() => setOpen(false)} />
        </ToolbarItem>
        <List variant="plain" aria-label="Members">
          {MEMBERS.map((member) => (
            <ListRow
              key={member ?? "You"}
              icon={<Avatar name={member ?? "You"} />}
              subtitle={`${countFrom(member)} messages`}
            >
              {member ?? "You"}
            </ListRow>
          ))}
        </List>
      </Inspector>
    </>
  );
}
