import { NavigationStack } from "react-swiftui-toolbar";
import { show } from "../shared/show.ts";
import { InboxWithOverlays } from "./InboxWithOverlays.tsx";

show(
  <NavigationStack>
    <InboxWithOverlays />
  </NavigationStack>,
);
