import { type CSSProperties, type ReactElement, useState } from "react";
import { NavigationSplitView, NavigationStack } from "react-swiftui-toolbar";
import { EmailDetail } from "./EmailDetail.js";
import { EmailList } from "./EmailList.js";
import { emailsIn, type Mailbox } from "./emails.js";
import { Mailboxes } from "./Mailboxes.js";
import { useEmails } from "./useEmails.js";

const COLUMNS = { "--toolbar-sidebar-width": "19rem" } as CSSProperties;

export default function Mail(): ReactElement {
  const [emails, actions] = useEmails();
  const [mailbox, setMailbox] = useState<Mailbox>("Inbox");
  const [path, setPath] = useState<string[]>([]);

  function show(next: Mailbox): void {
    setMailbox(next);
    setPath([]);
  }

  function destination(id: string): ReactElement | undefined {
    const email = emails.find((each) => each.id === id);
    return email && <EmailDetail email={email} actions={actions} onMoved={() => setPath([])} />;
  }

  return (
    <NavigationSplitView
      style={COLUMNS}
      defaultCompactColumn="detail"
      sidebar={<Mailboxes emails={emails} current={mailbox} onShow={show} />}
      detail={
        <NavigationStack path={path} onPathChange={setPath} destination={destination}>
          <EmailList mailbox={mailbox} emails={emailsIn(mailbox, emails)} actions={actions} />
        </NavigationStack>
      }
    />
  );
}
