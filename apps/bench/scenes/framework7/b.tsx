import { App, List, ListItem, Popover, Sheet } from "framework7-react";
import PopoverModule from "framework7/components/popover";
import SheetModule from "framework7/components/sheet";
import Framework7 from "framework7/lite";
import { useState, type ReactElement } from "react";
import { SheetContent } from "../shared/content.tsx";
import { show } from "../shared/show.ts";
import { MENU_ROWS } from "../shared/words.ts";
import { Inbox } from "./Inbox.tsx";
import "framework7/components/popover/css";
import "framework7/components/sheet/css";

// eslint-disable-next-line react-hooks/rules-of-hooks -- This `use` installs a plug-in.
Framework7.use([PopoverModule, SheetModule]);

function Scene(): ReactElement {
  const [open, setOpen] = useState<"menu" | "sheet">();
  const close = (): void => setOpen(undefined);
  return (
    <App theme="ios">
      <Inbox onSort={() => setOpen("menu")} onCompose={() => setOpen("sheet")} />
      <Popover opened={open === "menu"} targetEl="#sort" onPopoverClose={close}>
        <List>
          {MENU_ROWS.map((row) => (
            <ListItem key={row} link noChevron popoverClose title={row} />
          ))}
        </List>
      </Popover>
      <Sheet backdrop opened={open === "sheet"} onSheetClose={close}>
        <SheetContent />
      </Sheet>
    </App>
  );
}

show(<Scene />);
