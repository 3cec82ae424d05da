import { type ReactElement, useState } from "react";
import {
  Button,
  ConfirmationDialog,
  NavigationStack,
  NavigationTitle,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";

export function ConfirmationDialogExample(args: object): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <NavigationStack>
      <NavigationTitle>Inbox</NavigationTitle>
      <Toolbar>
        <ToolbarItem placement="topBarTrailing">
          <Button onClick={() => setOpen(true)}>Close Draft</Button>
          <ConfirmationDialog {...args} open={open} onOpenChange={setOpen}>
            <Button buttonRole="destructive">Discard</Button>
            <Button>Keep Draft</Button>
            <Button buttonRole="cancel">Cancel</Button>
          </ConfirmationDialog>
        </ToolbarItem>
      </Toolbar>
    </NavigationStack>
  );
}
