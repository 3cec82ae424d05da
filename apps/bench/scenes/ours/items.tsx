import { Button, NavigationStack, Toolbar, ToolbarItem } from "react-swiftui-toolbar";
import { offerItems } from "../shared/items.ts";

offerItems((titles) => (
  <NavigationStack>
    <Toolbar>
      {titles.map((title) => (
        <ToolbarItem key={title} placement="topBarTrailing">
          <Button>{title}</Button>
        </ToolbarItem>
      ))}
    </Toolbar>
  </NavigationStack>
));
