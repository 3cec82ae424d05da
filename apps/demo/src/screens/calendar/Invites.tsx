import type { ReactElement } from "react";
import {
  Button,
  NavigationTitle,
  SystemImage,
  Toolbar,
  ToolbarItem,
  useDismiss,
} from "react-swiftui-toolbar";
import { ButtonRow, EmptyState, List } from "../../ui/index.js";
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
      {invites.length === 0 && <EmptyState icon={<SystemImage name="tray" />} title="No Invites" />}
      {invites.map((invite) => (
        <List
          key={invite.title}
          variant="grouped"
          header={`${invite.title}, ${invite.day} at ${invite.time}`}
        >
          <ButtonRow kind="action" onClick={() => onReply(invite, true)}>
            Accept
          </ButtonRow>
          <ButtonRow kind="destructive" onClick={() => onReply(invite, false)}>
            Decline
          </ButtonRow>
        </List>
      ))}
      <Toolbar>
        <ToolbarItem placement="cancellationAction">
          <Button buttonRole="close" onClick={dismiss} />
        </ToolbarItem>
      </Toolbar>
    </>
  );
}
