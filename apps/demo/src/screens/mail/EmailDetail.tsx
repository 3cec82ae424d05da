import type { ReactElement } from "react";
import {
  List,
  ListRow,
  NavigationTitle,
  Toolbar,
  ToolbarItem,
  ToolbarItemGroup,
  ToolbarSpacer,
} from "react-swiftui-toolbar";
import { Avatar, Paragraph } from "../../ui/index.js";
import { ArchiveButton, DeleteButton, FlagButton, ReadButton } from "./buttons.js";
import type { Email } from "./emails.js";
import type { EmailActions } from "./useEmails.js";

interface EmailDetailProps {
  email: Email;
  actions: EmailActions;
  onMoved: () => void;
}

export function EmailDetail({ email, actions, onMoved }: EmailDetailProps): ReactElement {
  const target = { emails: [email], actions };
  return (
    <>
      <NavigationTitle displayMode="inline">{email.sender}</NavigationTitle>
      <List variant="plain">
        <ListRow icon={<Avatar name={email.sender} />} subtitle={`To you, at ${email.time}`}>
          {email.subject}
        </ListRow>
      </List>
      <Paragraph>Hello Wren,</Paragraph>
      <Paragraph>
        A short note so that you have it in writing. There is no need to reply, but if anything is
        unclear, write back and we will sort it out.
      </Paragraph>
      <Paragraph>All the best from {email.sender}</Paragraph>

      <Toolbar>
        <ToolbarItemGroup placement="bottomBar">
          <DeleteButton {...target} onDone={onMoved} />
          <ArchiveButton {...target} onDone={onMoved} />
        </ToolbarItemGroup>
        <ToolbarSpacer placement="bottomBar" />
        <ToolbarItem placement="bottomBar">
          <FlagButton {...target} />
        </ToolbarItem>
        <ToolbarItem placement="topBarTrailing">
          <ReadButton {...target} />
        </ToolbarItem>
      </Toolbar>
    </>
  );
}
