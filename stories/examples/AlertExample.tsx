import { type ReactElement, useState } from "react";
import {
  Alert,
  Button,
  NavigationStack,
  NavigationTitle,
  Toolbar,
  ToolbarItem,
  type AlertProps,
} from "react-swiftui-toolbar";

export function AlertExample(args: AlertProps): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <NavigationStack>
      <NavigationTitle>Inbox</NavigationTitle>
      <Toolbar>
        <ToolbarItem placement="topBarTrailing">
          <Button onClick={() => setOpen(true)}>Delete All</Button>
          <Alert {...args} open={open} onOpenChange={setOpen}>
            <Button buttonRole="cancel">Cancel</Button>
            <Button buttonRole="destructive">Delete</Button>
          </Alert>
        </ToolbarItem>
      </Toolbar>
    </NavigationStack>
  );
}
