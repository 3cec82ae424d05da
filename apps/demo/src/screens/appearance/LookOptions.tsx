import type { ReactElement } from "react";
import { List, SelectRow, SwitchRow } from "../../ui/index.js";
import { BACKGROUND_NAMES, type Look, needsDarkBars } from "./looks.js";

const TITLES = Object.fromEntries(BACKGROUND_NAMES.map((name) => [name, name])) as Record<
  Look["background"],
  string
>;

interface LookOptionsProps {
  look: Look;
  onChange: (look: Look) => void;
}

export function LookOptions({ look, onChange }: LookOptionsProps): ReactElement {
  const option = (
    key: Exclude<keyof Look, "background">,
    title: string,
    isForced = false,
  ): ReactElement => (
    <SwitchRow
      checked={look[key] || isForced}
      disabled={isForced}
      onCheckedChange={(isOn) => onChange({ ...look, [key]: isOn })}
    >
      {title}
    </SwitchRow>
  );

  return (
    <List variant="grouped" header="Bars">
      <SelectRow
        label="Background"
        options={TITLES}
        value={look.background}
        onValueChange={(background) => onChange({ ...look, background })}
      />
      {option("hasDarkBars", "Dark Bars", needsDarkBars(look))}
      {option("hidesTopBar", "Hide Top Bar")}
      {option("hidesBottomBar", "Hide Bottom Bar")}
      {option("minimizes", "Minimize on Scroll")}
      {option("hasLargeSubtitle", "Large Subtitle")}
    </List>
  );
}
