import { type ReactElement, useState } from "react";
import {
  Button,
  FullScreenCover,
  List,
  NavigationStack,
  NavigationTitle,
  Toggle,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";

export function FullScreenCoverExample(args: object): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <NavigationStack>
      <NavigationTitle>Inbox</NavigationTitle>
      <Toolbar>
        <ToolbarItem placement="topBarTrailing">
          <Button onClick={() => setOpen(true)}>Options</Button>
          <FullScreenCover {...args} open={open} onOpenChange={setOpen}>
            <NavigationTitle>Options</NavigationTitle>
            <List>
              <Toggle defaultPressed>Show Previews</Toggle>
            </List>
            <ToolbarItem placement="confirmationAction">
              <Button onClick={() => setOpen(false)}>Done</Button>
            </ToolbarItem>
          </FullScreenCover>
        </ToolbarItem>
      </Toolbar>
    </NavigationStack>
  );
}
