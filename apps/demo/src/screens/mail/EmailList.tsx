import { type ReactElement, useState } from "react";
import {
  Button,
  ContentUnavailableView,
  List,
  NavigationTitle,
  Refreshable,
  SystemImage,
  Toolbar,
  ToolbarItem,
  ToolbarSpacer,
  useEditMode,
} from "react-swiftui-toolbar";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { ArchiveButton, DeleteButton } from "./buttons.js";
import { EmailRow } from "./EmailRow.js";
import { type Email, type Mailbox, MAILBOX_ICONS } from "./emails.js";
import type { EmailActions } from "./useEmails.js";

interface EmailListProps {
  mailbox: Mailbox;
  emails: Email[];
  actions: EmailActions;
}

export function EmailList({ mailbox, emails, actions }: EmailListProps): ReactElement {
  const [selection, setSelection] = useState<string[]>([]);
  // A message that has left the mailbox no longer counts as selected.
  const selected = emails.filter(({ id }) => selection.includes(id));
  const { isEditing, setEditing } = useEditMode();
  const unreadCount = emails.filter(({ isUnread }) => isUnread).length;
  const target = { emails: selected, actions, onDone: () => setEditing(false) };

  function toggleEditing(): void {
    setSelection([]);
    setEditing(!isEditing);
  }

  return (
    <Refreshable onRefresh={actions.refresh}>
      <NavigationTitle subtitle={unreadCount > 0 ? `${unreadCount} unread` : "All read"}>
        {mailbox}
      </NavigationTitle>
      <GalleryLink />
      {emails.length === 0 ? (
        <ContentUnavailableView
          icon={<SystemImage name={MAILBOX_ICONS[mailbox]} />}
          title="No Mail"
        />
      ) : (
        <List
          variant="plain"
          aria-label="Messages"
          selection={selected.map(({ id }) => id)}
          onSelectionChange={setSelection}
          onDelete={(id) => actions.remove([id])}
        >
          {emails.map((email) => (
            <EmailRow key={email.id} email={email} actions={actions} />
          ))}
        </List>
      )}

      <Toolbar>
        <ToolbarItem placement="topBarTrailing">
          <Button disabled={emails.length === 0 && !isEditing} onClick={toggleEditing}>
            {isEditing ? "Cancel" : "Select"}
          </Button>
        </ToolbarItem>
        {isEditing ? (
          <>
            <ToolbarItem placement="bottomBar">
              <ArchiveButton {...target} />
            </ToolbarItem>
            <ToolbarSpacer placement="bottomBar" />
            <ToolbarItem placement="status">
              <span role="status" dir="auto">
                {selected.length} Selected
              </span>
            </ToolbarItem>
            <ToolbarItem placement="bottomBar">
              <DeleteButton {...target} />
            </ToolbarItem>
          </>
        ) : (
          // A mouse cannot pull.
          <ToolbarItem placement="topBarTrailing">
            <Button
              icon={<SystemImage name="arrow.clockwise" />}
              onClick={() => void actions.refresh()}
            >
              Get Mail
            </Button>
          </ToolbarItem>
        )}
      </Toolbar>
    </Refreshable>
  );
}
