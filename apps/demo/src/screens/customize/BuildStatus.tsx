import type { ReactElement } from "react";
import { SystemImage } from "react-swiftui-toolbar";

const STATES = {
  Ready: { icon: "hammer", color: "var(--ui-secondary)" },
  Succeeded: { icon: "checkmark.circle.fill", color: "var(--ui-green)" },
  Failed: { icon: "xmark.circle.fill", color: "var(--ui-red)" },
} as const;

export type BuildState = keyof typeof STATES;

export function BuildStatus({ state }: { state: BuildState }): ReactElement {
  const { icon, color } = STATES[state];
  return (
    <span role="status" className="build-status">
      <SystemImage name={icon} style={{ color }} /> {state}
    </span>
  );
}
