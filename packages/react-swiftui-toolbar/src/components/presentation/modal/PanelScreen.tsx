"use client";

import { useRef, type ReactElement, type ReactNode } from "react";
import { setAttribute } from "../../../foundation/dom/elements.js";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { DATA_LINE } from "../../../foundation/protocol.js";
import { InSheetContext } from "../../../bars/store/contexts.js";
import { useScreenStore } from "../../../bars/screen/BarHost.js";
import { Screen } from "../../toolbar/Screen.js";
import { usePresentation } from "./context.js";
import { Frozen } from "./Frozen.js";
import { findFrontmost } from "./frontmost.js";

interface PanelScreenProps {
  /** Whether the app has named the dialog itself. */
  isNamed: boolean;
  children: ReactNode;
}

/** Names a dialog after its frontmost title, which may be that of a stack inside it. */
function followTitle(screen: HTMLElement): () => void {
  const panel = screen.closest(".tb-panel") ?? screen;
  const name = (): void => {
    const title = findFrontmost(screen, `[${DATA_LINE}=title][id]`);
    setAttribute(panel, "aria-labelledby", title?.id);
  };
  name();
  const observer = new MutationObserver(name);
  observer.observe(screen, { subtree: true, childList: true, attributeFilter: ["id", "inert"] });
  return () => observer.disconnect();
}

/** The screen of a sheet, a cover or a popover. */
export function PanelScreen({ isNamed, children }: PanelScreenProps): ReactElement {
  const { isOpen } = usePresentation();
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () => (ref.current && !isNamed ? followTitle(ref.current) : undefined),
    [isNamed],
  );
  return (
    <InSheetContext.Provider value>
      <Screen ref={ref} store={useScreenStore()}>
        <Frozen isFrozen={!isOpen && !children}>{children}</Frozen>
      </Screen>
    </InSheetContext.Provider>
  );
}
