import {
  Link,
  Navbar,
  NavLeft,
  NavRight,
  NavTitle,
  NavTitleLarge,
  Page,
  Toolbar,
  ToolbarPane,
  View,
} from "framework7-react";
import type { ReactElement } from "react";
import type { Actions } from "../shared/actions.ts";
import { Icon, Rows, Timed } from "../shared/content.tsx";
import { TITLE } from "../shared/words.ts";
import "./setup.ts";

export function Inbox({ onSort, onCompose }: Actions): ReactElement {
  return (
    <View main>
      <Page>
        <Navbar large>
          <NavLeft>
            <Link>
              <Timed>Edit</Timed>
            </Link>
          </NavLeft>
          <NavTitle>{TITLE}</NavTitle>
          <NavRight>
            <Link iconOnly aria-label="Add">
              <Icon name="add" />
            </Link>
            <Link iconOnly id="sort" aria-label="Sort" onClick={onSort}>
              <Icon name="sort" />
            </Link>
          </NavRight>
          <NavTitleLarge>{TITLE}</NavTitleLarge>
        </Navbar>
        <Toolbar bottom>
          <ToolbarPane>
            <Link>
              <Timed>Filter</Timed>
            </Link>
          </ToolbarPane>
          <div style={{ flex: 1 }} />
          <ToolbarPane>
            <Link onClick={onCompose}>
              <Timed>Compose</Timed>
            </Link>
          </ToolbarPane>
        </Toolbar>
        <Rows />
      </Page>
    </View>
  );
}
