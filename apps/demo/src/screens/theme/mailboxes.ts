import type { SystemImageName } from "react-swiftui-toolbar";

export const MAILBOXES: { name: string; icon: SystemImageName; count: number }[] = [
  { name: "Inbox", icon: "tray", count: 16 },
  { name: "Starred", icon: "star.fill", count: 4 },
  { name: "Flagged", icon: "flag.fill", count: 2 },
  { name: "Drafts", icon: "doc", count: 1 },
  { name: "Sent", icon: "paperplane", count: 58 },
  { name: "Archive", icon: "archivebox", count: 312 },
];
