import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { PanelScreen } from "../modal/PanelScreen.js";
import { warmUpPanels } from "../modal/warm-up.js";
import { createSheetMotion } from "./motion.js";
import { SheetPanel } from "./SheetPanel.js";

const ignore = (): undefined => {};

function Motion(): null {
  useLayoutEffect(() => {
    const part = document.createElement("div");
    const parts = { panel: part, glass: part, body: part, backdrop: part };
    const motion = createSheetMotion(parts, ignore, ignore);
    motion.settle({ form: "bottom", free: 2, extent: 1, lowest: 1 }, undefined);
    motion.grab();
  }, []);
  return null;
}

/** Runs the code that opens a sheet, a part at a time, while the page is idle. */
export function warmUpSheet(): void {
  warmUpPanels(<PanelScreen isNamed>{null}</PanelScreen>, <Motion />, <SheetPanel />);
}
