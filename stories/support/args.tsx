import type { ReactElement } from "react";
import { SystemImage, type SystemImageName } from "react-swiftui-toolbar";
import { EAGER_NAMES } from "../../packages/react-swiftui-toolbar/src/components/symbols/data/eager-names.js";

export const ICON_NAMES: SystemImageName[] = [...EAGER_NAMES];

export function icon(name: SystemImageName): ReactElement {
  return <SystemImage name={name} />;
}

/** Controls for the props that take React nodes, which Storybook cannot infer. */
export const nodeControls = {
  icon: {
    control: "select",
    options: ICON_NAMES,
    mapping: Object.fromEntries(ICON_NAMES.map((name) => [name, icon(name)])),
  },
} as const;

export const textChildren = { children: { control: "text" } } as const;

/** Turns off the controls for the props that a presentation's example sets itself. */
export const presenterControls = {
  open: { control: false },
  defaultOpen: { control: false },
  onOpenChange: { control: false },
  children: { control: false },
} as const;
