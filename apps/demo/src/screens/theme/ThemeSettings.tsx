import type { ReactElement } from "react";
import {
  Button,
  NavigationTitle,
  SystemImage,
  Toolbar,
  ToolbarItem,
  useDismiss,
} from "react-swiftui-toolbar";
import { CheckRow, List } from "../../ui/index.js";
import { setThemeId, THEMES, useTheme } from "./themeStore.js";

export function ThemeSettings(): ReactElement {
  const theme = useTheme();
  const dismiss = useDismiss();

  return (
    <>
      <NavigationTitle>Settings</NavigationTitle>
      <List variant="grouped" header="Theme">
        {THEMES.map(({ id, name, tint }) => (
          <CheckRow
            key={id}
            radioGroup="theme"
            leading={<SystemImage name="circle.fill" style={{ color: tint }} />}
            checked={id === theme.id}
            onCheckedChange={() => setThemeId(id)}
          >
            {name}
          </CheckRow>
        ))}
      </List>
      <Toolbar>
        <ToolbarItem placement="cancellationAction">
          <Button buttonRole="close" tint={theme.tint} onClick={dismiss} />
        </ToolbarItem>
      </Toolbar>
    </>
  );
}
