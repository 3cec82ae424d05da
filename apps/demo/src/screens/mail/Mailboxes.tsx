import { type ReactElement, useState } from "react";
import {
  EditButton,
  List,
  ListRow,
  NavigationLink,
  NavigationTitle,
  SystemImage,
  Toolbar,
  useEditMode,
} from "react-swiftui-toolbar";
import { type Email, emailsIn, type Mailbox, MAILBOX_ICONS, MAILBOXES } from "./emails.js";

interface MailboxesProps {
  emails: Email[];
  current: Mailbox;
  onShow: (mailbox: Mailbox) => void;
}

export function Mailboxes({ emails, current, onShow }: MailboxesProps): ReactElement {
  const [order, setOrder] = useState(MAILBOXES);
  const { isEditing } = useEditMode();

  function move(moved: Mailbox, toIndex: number): void {
    setOrder(order.filter((mailbox) => mailbox !== moved).toSpliced(toIndex, 0, moved));
  }

  return (
    <List<Mailbox>
      aria-label="Mailboxes"
      onMove={move}
      // Editing only reorders, so it has no selection.
      {...(!isEditing && {
        selection: [current],
        onSelectionChange: ([mailbox]) => mailbox && onShow(mailbox),
      })}
    >
      <NavigationTitle>Mailboxes</NavigationTitle>
      <Toolbar>
        <EditButton />
      </Toolbar>
      {order.map((mailbox) => (
        <NavigationLink key={mailbox} asChild>
          <ListRow
            value={mailbox}
            icon={<SystemImage name={MAILBOX_ICONS[mailbox]} />}
            badge={emailsIn(mailbox, emails).filter(({ isUnread }) => isUnread).length}
          >
            {mailbox}
          </ListRow>
        </NavigationLink>
      ))}
    </List>
  );
}
