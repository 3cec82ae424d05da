import type { ReactElement } from "react";
import {
  Button,
  List,
  NavigationTitle,
  Section,
  Toggle,
  Toolbar,
  ToolbarItem,
  useDismiss,
} from "react-swiftui-toolbar";

interface SettingsProps {
  isSorted: boolean;
  onSortedChange: (isSorted: boolean) => void;
}

export function Settings({ isSorted, onSortedChange }: SettingsProps): ReactElement {
  const dismiss = useDismiss();

  return (
    <>
      <NavigationTitle>Settings</NavigationTitle>
      <List>
        <Section footer="Otherwise the newest book comes first.">
          <Toggle pressed={isSorted} onPressedChange={onSortedChange}>
            Sort by Title
          </Toggle>
        </Section>
      </List>
      <Toolbar>
        <ToolbarItem placement="confirmationAction">
          <Button onClick={dismiss}>Done</Button>
        </ToolbarItem>
      </Toolbar>
    </>
  );
}
