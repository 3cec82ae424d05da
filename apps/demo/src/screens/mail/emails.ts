import type { SystemImageName } from "react-swiftui-toolbar";
import { type Message, MESSAGES } from "../../data/messages.js";

export const MAILBOX_ICONS = {
  Inbox: "tray",
  Flagged: "flag",
  Archive: "archivebox",
  Trash: "trash",
} satisfies Record<string, SystemImageName>;

export type Mailbox = keyof typeof MAILBOX_ICONS;

export const MAILBOXES = Object.keys(MAILBOX_ICONS) as Mailbox[];

export interface Email extends Message {
  id: string;
  time: string;
  folder: Exclude<Mailbox, "Flagged">;
  isUnread: boolean;
  isFlagged: boolean;
}

const MINUTES_APART = 37;
const clock = new Intl.DateTimeFormat("en", { timeStyle: "short" });

const ALL = MESSAGES.map((message, index): Email => ({
  ...message,
  id: message.sender,
  time: clock.format(new Date(2026, 0, 1, 18, -index * MINUTES_APART)),
  folder: "Inbox",
  isUnread: index < 5,
  isFlagged: index === 5,
}));

export const INITIAL_EMAILS = ALL.slice(2);

/** Each refresh brings the next of these. */
export const UNFETCHED_EMAILS = ALL.slice(0, 2).reverse();

export function emailsIn(mailbox: Mailbox, emails: Email[]): Email[] {
  return emails.filter(({ folder, isFlagged }) =>
    mailbox === "Flagged" ? isFlagged && folder !== "Trash" : folder === mailbox,
  );
}
