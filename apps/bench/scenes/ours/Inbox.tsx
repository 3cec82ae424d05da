import type { ReactElement, ReactNode } from "react";
import {
  Button,
  NavigationTitle,
  Toolbar,
  ToolbarItem,
  ToolbarSpacer,
} from "react-swiftui-toolbar";
import { Icon, Rows, Timed } from "../shared/content.tsx";
import { TITLE } from "../shared/words.ts";

interface InboxProps {
  /** The second trailing control. */
  sort: ReactNode;
  onCompose?: () => void;
}

export function Inbox({ sort, onCompose }: InboxProps): ReactElement {
  return (
    <>
      <NavigationTitle>{TITLE}</NavigationTitle>
      <Rows />
      <Toolbar>
        <ToolbarItem placement="topBarLeading">
          <Button>
            <Timed>Edit</Timed>
          </Button>
        </ToolbarItem>
        <ToolbarItem placement="topBarTrailing">
          <Button icon={<Icon name="add" />}>Add</Button>
        </ToolbarItem>
        <ToolbarItem placement="topBarTrailing">{sort}</ToolbarItem>
        <ToolbarItem placement="bottomBar">
          <Button>
            <Timed>Filter</Timed>
          </Button>
        </ToolbarItem>
        <ToolbarSpacer placement="bottomBar" />
        <ToolbarItem placement="bottomBar">
          <Button onClick={onCompose}>
            <Timed>Compose</Timed>
          </Button>
        </ToolbarItem>
      </Toolbar>
    </>
  );
}
