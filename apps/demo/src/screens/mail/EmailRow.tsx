import type { ReactElement } from "react";
import { ContextMenu, Divider, ListRow, NavigationLink, SystemImage } from "react-swiftui-toolbar";
import { Avatar } from "../../ui/index.js";
import { ArchiveButton, DeleteButton, FlagButton, ReadButton } from "./buttons.js";
import type { Email } from "./emails.js";
import type { EmailActions } from "./useEmails.js";
import "./EmailRow.css";

interface EmailRowProps {
  email: Email;
  actions: EmailActions;
}

export function EmailRow({ email, actions }: EmailRowProps): ReactElement {
  const target = { emails: [email], actions };
  const menu = (
    <>
      <ReadButton {...target} />
      <FlagButton {...target} />
      <ArchiveButton {...target} />
      <Divider />
      <DeleteButton {...target} />
    </>
  );
  const marks = (
    <span className="email-marks">
      {email.isFlagged && <SystemImage name="flag.fill" aria-label="Flagged" />}
      {email.isUnread && <span role="img" aria-label="Unread" />}
      {email.time}
    </span>
  );

  return (
    <ContextMenu menu={menu}>
      <NavigationLink
        value={email.id}
        asChild
        onClick={() => actions.change([email.id], { isUnread: false })}
      >
        <ListRow
          value={email.id}
          icon={<Avatar name={email.sender} />}
          subtitle={email.subject}
          leadingSwipeActions={<ReadButton {...target} tint="#006fe6" />}
          swipeActions={
            <>
              <DeleteButton {...target} />
              <FlagButton {...target} tint="#b34a00" />
              <ArchiveButton {...target} tint="#9a43c7" />
            </>
          }
        >
          <span className="email-heading">
            {email.sender} {marks}
          </span>
        </ListRow>
      </NavigationLink>
    </ContextMenu>
  );
}
