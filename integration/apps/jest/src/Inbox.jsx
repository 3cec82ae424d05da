import { useState } from "react";
import {
  Button,
  NavigationLink,
  NavigationStack,
  NavigationTitle,
  Sheet,
  SystemImage,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";
import "react-swiftui-toolbar/styles.css";

export function Inbox({ onArchive }) {
  const [isComposing, setComposing] = useState(false);
  return (
    <NavigationStack destination={(subject) => <NavigationTitle>{subject}</NavigationTitle>}>
      <NavigationTitle>Inbox</NavigationTitle>
      <NavigationLink value="Invoice">Invoice</NavigationLink>
      <Toolbar>
        <ToolbarItem placement="secondaryAction">
          <Button onClick={onArchive}>Archive</Button>
        </ToolbarItem>
        <ToolbarItem placement="bottomBar">
          <Button icon={<SystemImage name="pencil" />} onClick={() => setComposing(true)}>
            Compose
          </Button>
        </ToolbarItem>
      </Toolbar>
      <Sheet open={isComposing} onOpenChange={setComposing}>
        <NavigationTitle>New Message</NavigationTitle>
      </Sheet>
    </NavigationStack>
  );
}
