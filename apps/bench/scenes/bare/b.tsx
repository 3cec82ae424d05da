import { useState, type ReactElement } from "react";
import { SheetContent } from "../shared/content.tsx";
import { show } from "../shared/show.ts";
import { MENU_ROWS } from "../shared/words.ts";
import { Inbox } from "./Inbox.tsx";

const PANEL = { position: "fixed", right: 0, background: "lightgray" } as const;

function Scene(): ReactElement {
  const [open, setOpen] = useState<"menu" | "sheet">();
  return (
    <>
      <Inbox onSort={() => setOpen("menu")} onCompose={() => setOpen("sheet")} />
      {open === "menu" && (
        <div role="menu" style={{ ...PANEL, top: 48, display: "grid" }}>
          {MENU_ROWS.map((row) => (
            <button key={row} onClick={() => setOpen(undefined)}>
              {row}
            </button>
          ))}
        </div>
      )}
      {open === "sheet" && (
        <div style={{ ...PANEL, left: 0, bottom: 0 }}>
          <SheetContent />
        </div>
      )}
    </>
  );
}

show(<Scene />);
