import { App, List, ListItem, Popover, Sheet } from "konsta/react";
import { useState, type ReactElement } from "react";
import { SheetContent } from "../shared/content.tsx";
import { show } from "../shared/show.ts";
import { MENU_ROWS } from "../shared/words.ts";
import { Inbox } from "./Inbox.tsx";

function Scene(): ReactElement {
  const [open, setOpen] = useState<"menu" | "sheet">();
  const close = (): void => setOpen(undefined);
  return (
    <App theme="ios">
      <Inbox onSort={() => setOpen("menu")} onCompose={() => setOpen("sheet")} />
      <Popover opened={open === "menu"} target="#sort" onBackdropClick={close}>
        <List nested>
          {MENU_ROWS.map((row) => (
            <ListItem key={row} link chevron={false} title={row} onClick={close} />
          ))}
        </List>
      </Popover>
      <Sheet opened={open === "sheet"} onBackdropClick={close}>
        <SheetContent />
      </Sheet>
    </App>
  );
}

show(<Scene />);
