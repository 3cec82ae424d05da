import { type ReactElement, useState } from "react";
import {
  Button,
  List,
  NavigationStack,
  NavigationTitle,
  Sheet,
  Toggle,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";

export function SheetExample(args: object): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <NavigationStack>
      <NavigationTitle>Inbox</NavigationTitle>
      <Toolbar>
        <ToolbarItem placement="topBarTrailing" transitionSource="button">
          <Button onClick={() => setOpen(true)}>Options</Button>
          <Sheet {...args} open={open} onOpenChange={setOpen}>
            <NavigationTitle>Options</NavigationTitle>
            <List>
              <Toggle defaultPressed>Show Previews</Toggle>
            </List>
            <ToolbarItem placement="confirmationAction">
              <Button onClick={() => setOpen(false)}>Done</Button>
            </ToolbarItem>
          </Sheet>
        </ToolbarItem>
      </Toolbar>
    </NavigationStack>
  );
}
