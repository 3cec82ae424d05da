import type { ReactElement } from "react";
import {
  NavigationLink,
  NavigationStack,
  NavigationTitle,
  SystemImage,
  Toolbar,
} from "react-swiftui-toolbar";

export function NavigationLinkExample(args: object): ReactElement {
  return (
    <NavigationStack destination={(name) => <NavigationTitle>{String(name)}</NavigationTitle>}>
      <NavigationTitle>Mailboxes</NavigationTitle>
      <Toolbar>
        <NavigationLink {...args} icon={<SystemImage name="archivebox" />}>
          Open Archive
        </NavigationLink>
      </Toolbar>
    </NavigationStack>
  );
}
