import type { ReactElement } from "react";
import { Button, NavigationTitle, Toolbar, ToolbarItem, useDismiss } from "react-swiftui-toolbar";
import { List, SwitchRow } from "../../ui/index.js";

interface SettingsProps {
  isSorted: boolean;
  onSortedChange: (isSorted: boolean) => void;
}

export function Settings({ isSorted, onSortedChange }: SettingsProps): ReactElement {
  const dismiss = useDismiss();

  return (
    <>
      <NavigationTitle>Settings</NavigationTitle>
      <List variant="grouped" footer="Otherwise the newest book comes first.">
        <SwitchRow checked={isSorted} onCheckedChange={onSortedChange}>
          Sort by Title
        </SwitchRow>
      </List>
      <Toolbar>
        <ToolbarItem placement="confirmationAction">
          <Button onClick={dismiss}>Done</Button>
        </ToolbarItem>
      </Toolbar>
    </>
  );
}
