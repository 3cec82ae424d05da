import { createRef, useState, type ReactElement } from "react";
import { appendElement, setAttribute } from "../../../foundation/dom/elements.js";
import { warmUp } from "../../../foundation/dom/warm-up.js";
import { DATA_CONTAINED } from "../../../foundation/protocol.js";
import { PresentationContext, type Presentation } from "./context.js";
import { DialogFrame, Panel } from "./Panel.js";
import { Presence } from "./Presence.js";

const ignore = (): void => {};
const keepFocus = (event: Event): void => event.preventDefault();

/** A real stage renders its panel during a commit, which cannot be split into short tasks. */
function ReadyStage({ children }: { children: ReactElement }): ReactElement {
  const [presentation] = useState((): Presentation => {
    const layer = appendElement(document.createElement("div"), "tb-layer");
    setAttribute(layer, DATA_CONTAINED, true);
    return {
      layer,
      backdrop: appendElement(layer, "tb-backdrop"),
      stage: appendElement(layer, "tb-stage"),
      origin: document.createElement("template"),
      opener: undefined,
      isOpen: true,
      opening: 1,
      close: ignore,
      onExited: ignore,
    };
  });
  return (
    <PresentationContext.Provider value={presentation}>{children}</PresentationContext.Provider>
  );
}

/** Warms up the parts that every presentation has, and then each of `panels`. */
export function warmUpPanels(...panels: ReactElement[]): void {
  const empty = <Panel panelRef={createRef()} modality={{ isModal: true, onCancel: ignore }} />;
  warmUp([
    <DialogFrame content={{ onOpenAutoFocus: keepFocus, onCloseAutoFocus: keepFocus }} />,
    <Presence isOpen onClose={ignore}>
      {null}
    </Presence>,
    ...[empty, ...panels].map((panel) => <ReadyStage>{panel}</ReadyStage>),
  ]);
}
