import { Link, Navbar, Page, Toolbar, ToolbarPane } from "konsta/react";
import type { ReactElement } from "react";
import type { Actions } from "../shared/actions.ts";
import { Icon, Rows, Timed } from "../shared/content.tsx";
import { TITLE } from "../shared/words.ts";
import "./theme.css";

export function Inbox({ onSort, onCompose }: Actions): ReactElement {
  return (
    <Page>
      <Navbar
        large
        title={TITLE}
        left={
          <Link>
            <Timed>Edit</Timed>
          </Link>
        }
        right={
          <>
            <Link iconOnly aria-label="Add">
              <Icon name="add" />
            </Link>
            <Link iconOnly id="sort" aria-label="Sort" onClick={onSort}>
              <Icon name="sort" />
            </Link>
          </>
        }
      />
      <Rows />
      <Toolbar className="fixed bottom-0 left-0" innerClassName="w-full">
        <ToolbarPane>
          <Link>
            <Timed>Filter</Timed>
          </Link>
        </ToolbarPane>
        <ToolbarPane>
          <Link onClick={onCompose}>
            <Timed>Compose</Timed>
          </Link>
        </ToolbarPane>
      </Toolbar>
    </Page>
  );
}
