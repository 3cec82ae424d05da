import { createRef, type ReactElement } from "react";
import { warmUp } from "../../../foundation/dom/warm-up.js";
import { Panel } from "./Panel.js";
import { Presence } from "./Presence.js";

const ignore = (): void => {};

/** Warms up the parts that every presentation has, and then each of `panels`. */
export function warmUpPanels(...panels: ReactElement[]): void {
  const empty = <Panel panelRef={createRef()} modality={{ isModal: true, onCancel: ignore }} />;
  warmUp(
    [null, empty, ...panels].map((panel) => (
      <Presence isOpen onClose={ignore}>
        {panel}
      </Presence>
    )),
  );
}
