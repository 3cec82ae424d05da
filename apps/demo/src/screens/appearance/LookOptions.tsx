import type { ReactElement } from "react";
import { Picker, PickerOption, Section, Toggle } from "react-swiftui-toolbar";
import { BACKGROUND_NAMES, type Look, needsDarkBars } from "./looks.js";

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
    <Toggle
      pressed={look[key] || isForced}
      disabled={isForced}
      onPressedChange={(isOn) => onChange({ ...look, [key]: isOn })}
    >
      {title}
    </Toggle>
  );

  return (
    <Section title="Bars">
      <Picker
        label="Background"
        value={look.background}
        onValueChange={(background) => onChange({ ...look, background })}
      >
        {BACKGROUND_NAMES.map((name) => (
          <PickerOption key={name} value={name}>
            {name}
          </PickerOption>
        ))}
      </Picker>
      {option("hasDarkBars", "Dark Bars", needsDarkBars(look))}
      {option("hidesTopBar", "Hide Top Bar")}
      {option("hidesBottomBar", "Hide Bottom Bar")}
      {option("minimizes", "Minimize on Scroll")}
      {option("hasLargeSubtitle", "Large Subtitle")}
    </Section>
  );
}
