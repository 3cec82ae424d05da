import type { ReactElement } from "react";
import { List, NavigationLink, NavigationStack, NavigationTitle } from "react-swiftui-toolbar";

export function NavigationStackExample(args: object): ReactElement {
  return (
    <NavigationStack
      {...args}
      destination={(name) => <NavigationTitle>{String(name)}</NavigationTitle>}
    >
      <NavigationTitle>Mailboxes</NavigationTitle>
      <List>
        <NavigationLink value="Inbox">Inbox</NavigationLink>
        <NavigationLink value="Archive">Archive</NavigationLink>
      </List>
    </NavigationStack>
  );
}
