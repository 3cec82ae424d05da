import NextLink from "next/link";
import type { ReactElement } from "react";
import {
  Link,
  Menu,
  NavigationTitle,
  type NavigationTitleProps,
  SystemImage,
  Toggle,
  Toolbar,
  ToolbarItem,
  ToolbarSpacer,
} from "react-swiftui-toolbar";
import { Compose } from "./Compose";

/** A server component: of the app's own code, only `Compose` reaches the browser. */
export function Inbox(title: Pick<NavigationTitleProps, "subtitle" | "displayMode">): ReactElement {
  return (
    <>
      <NavigationTitle {...title}>Inbox</NavigationTitle>
      <ol>
        {Array.from({ length: 60 }, (_, index) => (
          <li key={index}>Message {index + 1}</li>
        ))}
      </ol>
      <Toolbar>
        <ToolbarItem placement="topBarTrailing">
          <Menu label="View" icon={<SystemImage name="list.bullet" />}>
            <Toggle>Unread Only</Toggle>
            <Link asChild>
              <NextLink href="/pushed">Archive</NextLink>
            </Link>
          </Menu>
        </ToolbarItem>
        <ToolbarSpacer placement="bottomBar" />
        <ToolbarItem placement="bottomBar">
          <Compose />
        </ToolbarItem>
      </Toolbar>
    </>
  );
}
