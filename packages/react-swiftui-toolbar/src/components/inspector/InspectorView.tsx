"use client";

import {
  useCallback,
  useContext,
  useDeferredValue,
  useRef,
  useState,
  type ReactElement,
} from "react";
import { createPortal } from "react-dom";
import { adoptStyles } from "../../foundation/dom/adopt-styles.js";
import { useStableCallback } from "../../foundation/dom/hooks.js";
import { INSPECTOR_LABELS } from "../../foundation/settings/labels/presentation.js";
import { useLabels, usePlatform } from "../../foundation/settings/settings.js";
import { useScreenStore } from "../../bars/screen/BarHost.js";
import { DismissContext, InSheetContext, ScreenContext } from "../../bars/store/contexts.js";
import { ScreenStateProvider, useIsScreenActive } from "../../bars/store/screen-state.js";
import { Frozen } from "../presentation/modal/Frozen.js";
import { KEPT_EVENTS } from "../presentation/modal/kept-events.js";
import { findOpener } from "../presentation/modal/opener.js";
import { View as SheetView } from "../presentation/sheet/SheetView.js";
import type { Detent, ViewProps } from "../presentation/types.js";
import { Screen } from "../toolbar/Screen.js";
import { Column } from "./Column.js";
import type { InspectorProps } from "./Inspector.js";
import css from "./inspector.css?inline";
import { createMovableContent } from "./movable-content.js";

const DETENTS: Detent[] = ["medium", "large"];
const inline = (): "inline" => "inline";

/**
 * The screen is rendered once, into an element that moves between the column and the sheet, so that
 * it keeps its state when the platform changes.
 */
export function View({ isOpen, onClose, props }: ViewProps<InspectorProps>): ReactElement {
  const { detents = DETENTS, backgroundInteraction, children, ...rest } = props;
  const { inspector } = useLabels(INSPECTOR_LABELS);
  const owner = useContext(ScreenContext);
  // The platform changes inside a ResizeObserver's callback, where a sheet cannot start its own.
  const isSheet = useDeferredValue(usePlatform()) === "iphone" || !owner;
  const isOwnerActive = useIsScreenActive();
  const close = useStableCallback(onClose);
  const store = useScreenStore();
  const markerRef = useRef<HTMLDivElement>(null);
  const [content] = useState(createMovableContent);
  const [place, setPlace] = useState<"nowhere" | "slot" | "inPlace">("nowhere");
  if (place === "inPlace" && !isOpen) setPlace("nowhere");
  // Noted here, since it may open as a sheet and close as a column.
  const [opening, setOpening] = useState<{ isOpen: boolean; opener?: HTMLElement }>();
  if (opening?.isOpen !== isOpen) {
    const screen = owner?.elements?.screen;
    setOpening({ isOpen, opener: isOpen ? screen && findOpener(screen, owner) : opening?.opener });
  }

  const attachSlot = useCallback(
    (slot: HTMLElement | null) => {
      if (slot) adoptStyles(slot, css);
      content.moveTo(slot ?? markerRef.current);
      setPlace(slot ? "slot" : "inPlace");
    },
    [content],
  );
  const slot = <div ref={attachSlot} className="tb-inspector-slot" />;

  return (
    <>
      {/* It holds the screen, out of sight, while there is neither a column nor a sheet. */}
      {(isOpen || place !== "nowhere") && <div ref={markerRef} className="tb-marker" />}
      {isSheet ? (
        <SheetView
          // Like the column, the sheet leaves with its owner and comes back with it.
          isOpen={isOpen && isOwnerActive}
          onClose={close}
          props={{
            ...rest,
            fallbackName: inspector,
            detents,
            backgroundInteraction,
            children: slot,
          }}
        />
      ) : (
        <Column
          {...rest}
          isOpen={isOpen}
          owner={owner}
          opener={opening?.opener}
          fallbackName={inspector}
        >
          {slot}
        </Column>
      )}
      {place !== "nowhere" && (
        <template hidden {...KEPT_EVENTS}>
          {createPortal(
            <ScreenStateProvider state={isOpen ? "active" : "leaving"}>
              <InSheetContext.Provider value={isSheet}>
                <DismissContext.Provider value={close}>
                  <Screen store={store} defaultTitleMode={inline}>
                    <Frozen isFrozen={!isOpen && !children}>{children}</Frozen>
                  </Screen>
                </DismissContext.Provider>
              </InSheetContext.Provider>
            </ScreenStateProvider>,
            content.element,
          )}
        </template>
      )}
    </>
  );
}
