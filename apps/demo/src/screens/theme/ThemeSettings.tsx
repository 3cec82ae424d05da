import type { ReactElement } from "react";
import {
  Button,
  List,
  NavigationTitle,
  Section,
  Toolbar,
  ToolbarItem,
  useDismiss,
} from "react-swiftui-toolbar";
import { ThemePicker } from "./ThemePicker.js";
import { useTheme } from "./themeStore.js";

export function ThemeSettings(): ReactElement {
  const theme = useTheme();
  const dismiss = useDismiss();

  return (
    <>
      <NavigationTitle>Settings</NavigationTitle>
      <List>
        <Section title="Theme">
          <ThemePicker />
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
