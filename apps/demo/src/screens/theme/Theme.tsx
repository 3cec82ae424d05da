import { type ReactElement, useState } from "react";
import {
  Button,
  Divider,
  List,
  ListRow,
  Menu,
  NavigationStack,
  NavigationTitle,
  Sheet,
  SystemImage,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { MAILBOXES } from "./mailboxes.js";
import { ThemePicker } from "./ThemePicker.js";
import { ThemeSettings } from "./ThemeSettings.js";
import { showNextTheme, useTheme } from "./themeStore.js";

export default function Theme(): ReactElement {
  const theme = useTheme();
  const [isSettingsOpen, setSettingsOpen] = useState(false);

  return (
    <NavigationStack tint={theme.tint}>
      <NavigationTitle subtitle={`${theme.name} theme`}>Mailboxes</NavigationTitle>
      <GalleryLink />
      <List aria-label="Mailboxes">
        {MAILBOXES.map(({ name, icon, count }) => (
          <ListRow key={name} icon={<SystemImage name={icon} />} badge={count}>
            {name}
          </ListRow>
        ))}
      </List>

      <Toolbar>
        <ToolbarItem placement="topBarLeading">
          <Button
            variant="prominent"
            icon={<SystemImage name="gear" />}
            onClick={() => setSettingsOpen(true)}
          >
            Settings
          </Button>
        </ToolbarItem>
        <ToolbarItem placement="topBarTrailing">
          <Menu label="Theme" tint={theme.tint} icon={<SystemImage name="paintpalette" />}>
            <ThemePicker />
            <Divider />
            <Button
              icon={<SystemImage name="paintbrush" />}
              tint={theme.tint}
              shortcut="mod+e"
              onClick={showNextTheme}
            >
              Next Theme
            </Button>
          </Menu>
        </ToolbarItem>
      </Toolbar>

      <Sheet open={isSettingsOpen} onOpenChange={setSettingsOpen} detents={["medium"]}>
        <ThemeSettings />
      </Sheet>
    </NavigationStack>
  );
}
