import type { ReactElement } from "react";
import {
  Button,
  ContentUnavailableView,
  List,
  NavigationTitle,
  Section,
  SystemImage,
  Toolbar,
  ToolbarItem,
  useDismiss,
} from "react-swiftui-toolbar";
import type { CalendarEvent } from "./events.js";

interface InvitesProps {
  invites: CalendarEvent[];
  onReply: (invite: CalendarEvent, accepts: boolean) => void;
}

export function Invites({ invites, onReply }: InvitesProps): ReactElement {
  const dismiss = useDismiss();

  return (
    <>
      <NavigationTitle>Invites</NavigationTitle>
      {invites.length === 0 && (
        <ContentUnavailableView icon={<SystemImage name="tray" />} title="No Invites" />
      )}
      <List>
        {invites.map((invite) => (
          <Section key={invite.title} title={`${invite.title}, ${invite.day} at ${invite.time}`}>
            <Button onClick={() => onReply(invite, true)}>Accept</Button>
            <Button buttonRole="destructive" onClick={() => onReply(invite, false)}>
              Decline
            </Button>
          </Section>
        ))}
      </List>
      <Toolbar>
        <ToolbarItem placement="cancellationAction">
          <Button buttonRole="close" onClick={dismiss} />
        </ToolbarItem>
      </Toolbar>
    </>
  );
}
