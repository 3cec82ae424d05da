import type { ReactElement } from "react";
import type { Actions } from "../shared/actions.ts";
import { Icon, Rows, Timed } from "../shared/content.tsx";
import { TITLE } from "../shared/words.ts";

const BAR = { position: "sticky", display: "flex", padding: 8, background: "white" } as const;

export function Inbox({ onSort, onCompose }: Actions): ReactElement {
  return (
    <>
      <header style={{ ...BAR, top: 0 }}>
        <button style={{ marginRight: "auto" }}>
          <Timed>Edit</Timed>
        </button>
        <button aria-label="Add">
          <Icon name="add" />
        </button>
        <button aria-label="Sort" onClick={onSort}>
          <Icon name="sort" />
        </button>
      </header>
      <h1>{TITLE}</h1>
      <Rows />
      <footer style={{ ...BAR, bottom: 0, justifyContent: "space-between" }}>
        <button>
          <Timed>Filter</Timed>
        </button>
        <button onClick={onCompose}>
          <Timed>Compose</Timed>
        </button>
      </footer>
    </>
  );
}
