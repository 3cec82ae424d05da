import type { ReactElement } from "react";
import { Picker, PickerOption, SystemImage } from "react-swiftui-toolbar";
import { setThemeId, THEMES, useTheme } from "./themeStore.js";

export function ThemePicker(): ReactElement {
  const theme = useTheme();
  return (
    <Picker label="Theme" variant="inline" value={theme.id} onValueChange={setThemeId}>
      {THEMES.map(({ id, name, tint }) => (
        <PickerOption
          key={id}
          value={id}
          icon={<SystemImage name="circle.fill" style={{ color: tint }} />}
        >
          {name}
        </PickerOption>
      ))}
    </Picker>
  );
}
