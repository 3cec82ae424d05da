import type { SystemImageName } from "react-swiftui-toolbar";

export const ACTIONS: { title: string; icon: SystemImageName }[] = [
  { title: "Edit", icon: "pencil" },
  { title: "Move", icon: "folder" },
  { title: "Share", icon: "square.and.arrow.up" },
  { title: "Copy", icon: "doc.on.doc" },
  { title: "Tag", icon: "tag" },
  { title: "Copy Link", icon: "link" },
  { title: "Remind Me", icon: "clock" },
  { title: "Notify", icon: "bell" },
  { title: "Print", icon: "printer" },
  { title: "Delete", icon: "trash" },
];
