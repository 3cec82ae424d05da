import type { SystemImageName } from "react-swiftui-toolbar";

export const RECORDS: { icon: SystemImageName; title: string; value: string }[] = [
  { icon: "mappin", title: "Walks", value: "48" },
  { icon: "arrow.forward", title: "Distance", value: "612 km" },
  { icon: "arrow.up", title: "Ascent", value: "21,340 m" },
  { icon: "clock", title: "Time Outdoors", value: "187 hours" },
  { icon: "flag", title: "Summits", value: "31" },
];
