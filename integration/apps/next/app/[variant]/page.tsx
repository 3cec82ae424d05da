import NextLink from "next/link";
import { connection } from "next/server";
import { type ReactElement, Suspense } from "react";
import {
  BackButton,
  Button,
  NavigationSplitView,
  NavigationStack,
  NavigationTitle,
  Searchable,
  Toggle,
  Toolbar,
  ToolbarAppearance,
  ToolbarItem,
} from "react-swiftui-toolbar";
import { Inbox } from "../Inbox";

async function Streamed(): Promise<ReactElement> {
  await connection();
  await new Promise((resolve) => setTimeout(resolve, 500));
  return (
    <Toolbar>
      <ToolbarItem placement="topBarLeading">
        <Toggle>Streamed</Toggle>
      </ToolbarItem>
    </Toolbar>
  );
}

const inStack = (extra: ReactElement): ReactElement => (
  <NavigationStack>
    <Inbox />
    {extra}
  </NavigationStack>
);

const VARIANTS: Record<string, ReactElement> = {
  large: (
    <NavigationStack>
      <Inbox />
    </NavigationStack>
  ),
  subtitle: (
    <NavigationStack>
      <Inbox subtitle="3 unread" />
    </NavigationStack>
  ),
  mac: (
    <NavigationStack platform="mac">
      <Inbox />
    </NavigationStack>
  ),
  pushed: (
    <NavigationStack>
      <BackButton asChild>
        <NextLink href="/large" />
      </BackButton>
      <Inbox displayMode="inline" />
    </NavigationStack>
  ),
  form: (
    <NavigationStack>
      <form action="/pushed">
        <input name="subject" aria-label="Subject" />
        <Toolbar>
          <ToolbarItem placement="confirmationAction">
            <Button type="submit">Send</Button>
          </ToolbarItem>
        </Toolbar>
      </form>
    </NavigationStack>
  ),
  split: (
    <NavigationSplitView
      defaultCompactColumn="detail"
      sidebar={<NavigationTitle>Mailboxes</NavigationTitle>}
      detail={<Inbox />}
    />
  ),
  search: inStack(<Searchable />),
  drawer: inStack(<Searchable placement="drawer" />),
  hidden: inStack(<ToolbarAppearance for="bottomBar" visibility="hidden" />),
  accessory: inStack(
    <ToolbarItem placement="accessoryBar">
      <Toggle>Flagged</Toggle>
    </ToolbarItem>,
  ),
  streamed: inStack(
    <Suspense>
      <Streamed />
    </Suspense>,
  ),
};

export default async function Page({ params }: PageProps<"/[variant]">): Promise<ReactElement> {
  return VARIANTS[(await params).variant];
}
