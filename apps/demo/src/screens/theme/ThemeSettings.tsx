import type { ReactElement } from "react";
import {
  Button,
  List,
  NavigationTitle,
  Picker,
  PickerOption,
  Section,
  SystemImage,
  Toolbar,
  ToolbarItem,
  useDismiss,
} from "react-swiftui-toolbar";
import { setThemeId, THEMES, useTheme } from "./themeStore.js";

export function ThemeSettings(): ReactElement {
  const theme = useTheme();
  const dismiss = useDismiss();

  return (
    <>
      <NavigationTitle>Settings</NavigationTitle>
      <List>
        <Section title="Theme">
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
        </Section>
      </List>
      <Toolbar>
        <ToolbarItem placement="cancellationAction">
          <Button buttonRole="close" tint={theme.tint} onClick={dismiss} />
        </ToolbarItem>
      </Toolbar>
    </>
  );
}
