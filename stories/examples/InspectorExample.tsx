import { type ReactElement, useState } from "react";
import {
  Button,
  Inspector,
  List,
  NavigationStack,
  NavigationTitle,
  Toggle,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";

export function InspectorExample(args: object): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <NavigationStack>
      <NavigationTitle>Inbox</NavigationTitle>
      <Toolbar>
        <ToolbarItem placement="topBarTrailing">
          <Button onClick={() => setOpen(true)}>Options</Button>
          <Inspector {...args} open={open} onOpenChange={setOpen}>
            <NavigationTitle>Options</NavigationTitle>
            <List>
              <Toggle defaultPressed>Show Previews</Toggle>
            </List>
            <ToolbarItem placement="confirmationAction">
              <Button onClick={() => setOpen(false)}>Done</Button>
            </ToolbarItem>
          </Inspector>
        </ToolbarItem>
      </Toolbar>
    </NavigationStack>
  );
}
