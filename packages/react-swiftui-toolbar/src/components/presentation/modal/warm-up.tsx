import { createRef, type ReactElement } from "react";
import { warmUp } from "../../../foundation/dom/warm-up.js";
import { DialogFrame, Panel } from "./Panel.js";
import { Presence } from "./Presence.js";

const ignore = (): void => {};
const keepFocus = (event: Event): void => event.preventDefault();

/** Warms up the parts that every presentation has, and then each of `panels`. */
export function warmUpPanels(...panels: ReactElement[]): void {
  const empty = <Panel panelRef={createRef()} modality={{ isModal: true, onCancel: ignore }} />;
  warmUp([
    <DialogFrame content={{ onOpenAutoFocus: keepFocus, onCloseAutoFocus: keepFocus }} />,
    ...[null, empty, ...panels].map((panel) => (
      <Presence isOpen onClose={ignore}>
        {panel}
      </Presence>
    )),
  ]);
}
