import { useState, type ReactElement } from "react";
import { Button, Menu, Sheet } from "react-swiftui-toolbar";
import { Icon, SheetContent } from "../shared/content.tsx";
import { MENU_ROWS } from "../shared/words.ts";
import { Inbox } from "./Inbox.tsx";

export function InboxWithOverlays(): ReactElement {
  const [isComposing, setComposing] = useState(false);
  const menu = (
    <Menu label="Sort" icon={<Icon name="sort" />}>
      {MENU_ROWS.map((row) => (
        <Button key={row}>{row}</Button>
      ))}
    </Menu>
  );
  return (
    <>
      <Inbox sort={menu} onCompose={() => setComposing(true)} />
      <Sheet aria-label="Compose" open={isComposing} onOpenChange={setComposing}>
        <SheetContent />
      </Sheet>
    </>
  );
}
