import type { ReactElement, ReactNode } from "react";
import {
  Menu,
  NavigationStack,
  NavigationTitle,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";
import { Messages } from "./Messages.js";

/** The `wrapper` parameter: what goes around a story. Unlike a decorator, it shows in the source. */
export type Wrapper = (story: ReactNode) => ReactElement;

export const titled =
  (title: string): Wrapper =>
  (story) => (
    <NavigationStack>
      <NavigationTitle>{title}</NavigationTitle>
      {story}
    </NavigationStack>
  );

export const inScreen: Wrapper = (story) =>
  titled("Inbox")(
    <>
      {story}
      <Messages />
    </>,
  );

export const inToolbar: Wrapper = (story) => inScreen(<Toolbar>{story}</Toolbar>);

export const inTopBar: Wrapper = (story) =>
  inToolbar(<ToolbarItem placement="topBarTrailing">{story}</ToolbarItem>);

export const inMenu =
  (label: string): Wrapper =>
  (story) =>
    inTopBar(<Menu label={label}>{story}</Menu>);

export const inPage: Wrapper = (story) =>
  titled("In a Page")(<div style={{ display: "flex", gap: 12, padding: 16 }}>{story}</div>);
