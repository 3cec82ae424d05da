import { Button, NavigationStack } from "react-swiftui-toolbar";
import { Icon } from "../shared/content.tsx";
import { show } from "../shared/show.ts";
import { Inbox } from "./Inbox.tsx";

show(
  <NavigationStack>
    <Inbox sort={<Button icon={<Icon name="sort" />}>Sort</Button>} />
  </NavigationStack>,
);
