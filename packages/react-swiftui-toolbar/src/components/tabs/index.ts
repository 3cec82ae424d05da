export { Tab } from "./Tab.js";
export { TabView } from "./TabView.js";
export type { TabProps, TabViewProps } from "./types.js";
