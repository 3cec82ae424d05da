import type { ReactElement } from "react";
import { Button, type ButtonProps, SystemImage } from "react-swiftui-toolbar";
import type { Email } from "./emails.js";
import type { EmailActions } from "./useEmails.js";

/** The same buttons serve as swipe actions, as menu rows and in the bars. */
interface EmailButtonProps extends Pick<ButtonProps, "tint"> {
  emails: Email[];
  actions: EmailActions;
  onDone?: () => void;
}

interface ActionButtonProps extends Omit<EmailButtonProps, "actions"> {
  symbol: string;
  buttonRole?: ButtonProps["buttonRole"];
  run: (ids: string[]) => void;
  children: string;
}

function ActionButton({ emails, symbol, run, onDone, ...button }: ActionButtonProps): ReactElement {
  function runOnAll(): void {
    run(emails.map(({ id }) => id));
    onDone?.();
  }
  return (
    <Button
      {...button}
      icon={<SystemImage name={symbol} />}
      disabled={emails.length === 0}
      onClick={runOnAll}
    />
  );
}

export function ReadButton({ actions, ...props }: EmailButtonProps): ReactElement {
  const isUnread = props.emails.some((email) => email.isUnread);
  return (
    <ActionButton
      {...props}
      symbol={isUnread ? "envelope.open" : "envelope.badge"}
      run={(ids) => actions.change(ids, { isUnread: !isUnread })}
    >
      {isUnread ? "Mark Read" : "Mark Unread"}
    </ActionButton>
  );
}

export function FlagButton({ actions, ...props }: EmailButtonProps): ReactElement {
  const isFlagged = props.emails.some((email) => email.isFlagged);
  return (
    <ActionButton
      {...props}
      symbol={isFlagged ? "flag.slash" : "flag"}
      run={(ids) => actions.change(ids, { isFlagged: !isFlagged })}
    >
      {isFlagged ? "Unflag" : "Flag"}
    </ActionButton>
  );
}

export function ArchiveButton({ actions, ...props }: EmailButtonProps): ReactElement {
  const isAway = props.emails.some(({ folder }) => folder !== "Inbox");
  return (
    <ActionButton
      {...props}
      symbol={isAway ? "tray" : "archivebox"}
      run={(ids) => actions.change(ids, { folder: isAway ? "Inbox" : "Archive" })}
    >
      {isAway ? "Move to Inbox" : "Archive"}
    </ActionButton>
  );
}

export function DeleteButton({ actions, ...props }: EmailButtonProps): ReactElement {
  return (
    <ActionButton {...props} symbol="trash" buttonRole="destructive" run={actions.remove}>
      Delete
    </ActionButton>
  );
}
