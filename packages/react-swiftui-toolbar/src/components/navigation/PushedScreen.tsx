"use client";

import { memo, type ReactElement, type ReactNode } from "react";
import { useStableCallback } from "../../foundation/dom/hooks.js";
import { warnOnce } from "../../foundation/settings/warn.js";
import { DismissContext } from "../../bars/store/contexts.js";
import type { ScreenStore } from "../../bars/store/store.js";
import { BackItem } from "./back/BackItem.js";
import type { Column, UpdatePath } from "./contexts.js";
import { StackScreen } from "./StackScreen.js";
import type { Entry } from "./path/useEntries.js";

interface DestinationProps {
  value: unknown;
  destination: ((value: never) => ReactNode) | undefined;
  isLeaving: boolean;
}

const Destination = /* @__PURE__ */ memo(
  function Destination({ value, destination }: DestinationProps): ReactNode {
    const content = destination?.(value as never);
    if (process.env.NODE_ENV !== "production" && (content == null || content === false)) {
      const name = typeof value === "string" ? `"${value}"` : `of type ${typeof value}`;
      warnOnce(
        `<NavigationStack> has no destination for the path value ${name}, so its screen is ` +
          "empty. Return a screen for it from destination={(value) => …}.",
      );
    }
    return content;
  },
  // What a leaving screen showed may just have been deleted, so it keeps its last content.
  (before, next) => next.isLeaving || before.destination === next.destination,
);

interface PushedScreenProps extends Entry, Pick<DestinationProps, "destination"> {
  /** Its index in the path, or -1 when it is leaving. */
  index: number;
  isLast: boolean;
  below: ScreenStore | undefined;
  column: Column | undefined;
  updatePath: UpdatePath;
}

/** The screen of one path value. */
export function PushedScreen(props: PushedScreenProps): ReactElement {
  const { store, value, destination, index, isLast, below, column, updatePath } = props;
  const isLeaving = index < 0;
  const dismiss = useStableCallback(() => {
    if (!isLeaving) updatePath((path) => path.slice(0, index));
  });

  return (
    <StackScreen
      store={store}
      state={isLeaving ? "leaving" : isLast ? "active" : "covered"}
      defaultTitleMode={() => below?.layout?.plan.title.mode}
    >
      <BackItem isFallback onClick={dismiss} />
      {column?.renderItems(false)}
      <DismissContext.Provider value={dismiss}>
        <Destination value={value} destination={destination} isLeaving={isLeaving} />
      </DismissContext.Provider>
    </StackScreen>
  );
}
