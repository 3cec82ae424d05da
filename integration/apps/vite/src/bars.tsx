import { createRoot } from "react-dom/client";
import {
  Button,
  NavigationStack,
  NavigationTitle,
  Toolbar,
  ToolbarItem,
  ToolbarSpacer,
} from "react-swiftui-toolbar";
import "react-swiftui-toolbar/styles.css";

createRoot(document.getElementById("root")!).render(
  <NavigationStack>
    <NavigationTitle>Inbox</NavigationTitle>
    <Toolbar>
      <ToolbarItem placement="topBarLeading">
        <Button>Select</Button>
      </ToolbarItem>
      <ToolbarSpacer placement="bottomBar" />
      <ToolbarItem placement="bottomBar">
        <Button>Compose</Button>
      </ToolbarItem>
    </Toolbar>
  </NavigationStack>,
);
