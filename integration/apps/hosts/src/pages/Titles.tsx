import { type ReactElement, useState } from "react";
import {
  Alert,
  BackButton,
  Button,
  NavigationStack,
  NavigationTitle,
  type Platform,
  SystemImage,
  type TitleDisplayMode,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";

const query = new URLSearchParams(location.search);
const text = query.get("text")!;

/** `&text=` in every place that takes a title. */
export default function Titles(): ReactElement {
  const [isAlerting, setAlerting] = useState(false);
  return (
    <NavigationStack platform={query.get("platform") as Platform}>
      <NavigationTitle displayMode={query.get("mode") as TitleDisplayMode} subtitle={text}>
        {text}
      </NavigationTitle>
      <BackButton />
      <Toolbar>
        <ToolbarItem placement="confirmationAction">
          <Button buttonRole="confirm" />
        </ToolbarItem>
        <ToolbarItem placement="secondaryAction" visibilityPriority="low">
          <Button onClick={() => setAlerting(true)}>{text}</Button>
        </ToolbarItem>
        <ToolbarItem placement="status">{text}</ToolbarItem>
        <ToolbarItem placement="bottomBar">
          <Button icon={<SystemImage name="bell" />} badge={text} help={text}>
            Notify
          </Button>
        </ToolbarItem>
      </Toolbar>
      <Alert open={isAlerting} onOpenChange={setAlerting} title={text} message={text} />
    </NavigationStack>
  );
}
