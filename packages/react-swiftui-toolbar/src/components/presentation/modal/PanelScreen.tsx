"use client";

import { useRef, type ReactElement, type ReactNode } from "react";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { InSheetContext } from "../../../bars/store/contexts.js";
import { useScreenStore } from "../../../bars/screen/BarHost.js";
import { Screen } from "../../toolbar/Screen.js";
import { usePresentation } from "./context.js";
import { followTitle } from "./follow-title.js";
import { Frozen } from "./Frozen.js";

interface PanelScreenProps {
  /** Whether the app has named the dialog itself. */
  isNamed: boolean;
  children: ReactNode;
}

/** The screen of a sheet, a cover or a popover. */
export function PanelScreen({ isNamed, children }: PanelScreenProps): ReactElement {
  const { isOpen } = usePresentation();
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const screen = ref.current;
    if (screen && !isNamed) return followTitle(screen.closest(".tb-panel") ?? screen, screen);
  }, [isNamed]);
  return (
    <InSheetContext.Provider value>
      <Screen ref={ref} store={useScreenStore()}>
        <Frozen isFrozen={!isOpen && !children}>{children}</Frozen>
      </Screen>
    </InSheetContext.Provider>
  );
}
