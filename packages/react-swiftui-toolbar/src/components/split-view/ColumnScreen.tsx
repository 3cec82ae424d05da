"use client";

import { useContext, useMemo, type ReactElement, type ReactNode } from "react";
import { useLayoutEffect, useStableCallback } from "../../foundation/dom/hooks.js";
import { usePlatform } from "../../foundation/settings/settings.js";
import { BackItem } from "../navigation/back/BackItem.js";
import {
  ColumnContext,
  EMPTY_PATH,
  PathContext,
  UpdatePathContext,
  type Column,
  type UpdatePath,
} from "../navigation/contexts.js";
import { PopsToRoot } from "../navigation/pop-to-root.js";
import { StackScreen } from "../navigation/StackScreen.js";
import { DismissContext } from "../../bars/store/contexts.js";
import type { ScreenStore } from "../../bars/store/store.js";
import { ColumnNameContext, type SplitViewColumn } from "./contexts.js";
import { SidebarButton } from "./SidebarButton.js";

const MAX_STEPS_BACK = 2;

/** Reports, from the root of a stack that fills a column, that the bars there are the stack's. */
function StackMarker({ onChange }: { onChange: (hasStack: boolean) => void }): null {
  useLayoutEffect(() => {
    onChange(true);
    return () => onChange(false);
  }, [onChange]);
  return null;
}

export interface ColumnScreenProps {
  name: SplitViewColumn;
  store: ScreenStore;
  isHidden: boolean;
  /** Whether it has slid out of a wide split view. */
  isAway: boolean;
  /** Asks for the column this many after it to be the one that shows when narrow. */
  onStep: (steps: number) => void;
  /** Whether a stack fills it, and so renders its Back and sidebar button. */
  hasStack: boolean;
  /** Must keep its identity. */
  onStackChange: (hasStack: boolean) => void;
  children?: ReactNode;
}

/** One column. Its elements are the same at every width, so that nothing in it loses its state. */
export function ColumnScreen(props: ColumnScreenProps): ReactElement {
  const { name, store, isHidden, isAway, hasStack, onStep, onStackChange, children } = props;
  const platform = usePlatform();
  const isCompact = platform === "iphone";
  const hasBack = isCompact && name !== "sidebar";
  const outerDismiss = useContext(DismissContext);
  const goBack = useStableCallback(() => onStep(-1));

  // The columns act as a path: to push is to show the next one, and to pop the one before.
  const updatePath = useStableCallback<Parameters<UpdatePath>, void>((change) => {
    const path = Array.from({ length: MAX_STEPS_BACK });
    onStep(change(path).length - path.length);
  });

  const column = useMemo((): Column => {
    return {
      store,
      titleMode: () => (isCompact ? undefined : "inline"),
      renderItems: (isRoot) => (
        <>
          {isRoot && <StackMarker onChange={onStackChange} />}
          {isRoot && <PopsToRoot />}
          {isRoot && hasBack && <BackItem isFallback onClick={goBack} />}
          <SidebarButton column={name} />
        </>
      ),
    };
  }, [name, store, isCompact, hasBack, goBack, onStackChange]);

  return (
    <div
      className="tb-column"
      data-column={name}
      data-platform={platform}
      data-away={isAway ? "" : undefined}
    >
      <StackScreen
        store={store}
        state={isHidden ? "covered" : "active"}
        defaultTitleMode={column.titleMode}
      >
        {!hasStack && hasBack && <BackItem isFallback onClick={goBack} />}
        {!hasStack && <SidebarButton column={name} />}
        <ColumnContext.Provider value={column}>
          <UpdatePathContext.Provider value={updatePath}>
            <PathContext.Provider value={EMPTY_PATH}>
              <DismissContext.Provider value={hasBack ? goBack : outerDismiss}>
                <ColumnNameContext.Provider value={name}>{children}</ColumnNameContext.Provider>
              </DismissContext.Provider>
            </PathContext.Provider>
          </UpdatePathContext.Provider>
        </ColumnContext.Provider>
      </StackScreen>
    </div>
  );
}
