"use client";

import {
  forwardRef,
  useContext,
  useRef,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from "react";
import { useMergedRef } from "../../foundation/dom/hooks.js";
import { DATA_SCROLL, protocolProps } from "../../foundation/protocol.js";
import { Root, type RootProps } from "../../foundation/settings/Root.js";
import { ScreenContext } from "../../bars/store/contexts.js";
import { useScreenStore } from "../../bars/screen/BarHost.js";
import type { ScreenStore } from "../../bars/store/store.js";
import { useDocumentScroll, type ScrollMode } from "../scrolling/useDocumentScroll.js";
import { ColumnContext, EMPTY_PATH, PathContext, UpdatePathContext } from "./contexts.js";
import { HistoryProvider } from "./history/HistoryProvider.js";
import { PushedScreen } from "./PushedScreen.js";
import { StackScreen } from "./StackScreen.js";
import { useEntries } from "./path/useEntries.js";
import { usePath } from "./path/usePath.js";
import { useScreenChange } from "./useScreenChange.js";

export interface NavigationStackProps<Value = unknown> extends RootProps {
  /** The values of the pushed screens, when the app controls them. Equal values keep their screens. */
  path?: readonly Value[];
  /**
   * The values that are pushed at first.
   * @default []
   */
  defaultPath?: readonly Value[];
  /** Called when a link, Back, a swipe or the browser asks for another path. */
  onPathChange?: (path: Value[]) => void;
  /** Gives the screen of a value. */
  destination?: (value: Value) => ReactNode;
  /**
   * Makes the browser's Back close the top sheet, else pop, and its Forward push again. Leave it off
   * when a router controls `path`.
   * @default false
   */
  history?: boolean;
  /**
   * With `document` the page itself scrolls, so a phone browser's own bars collapse and `window`
   * gets the scroll events. The stack's bars stay fixed.
   * @default "screen"
   */
  scroll?: ScrollMode;
}

/** A stack of screens. Its children are the root screen. */
export const NavigationStack = /* @__PURE__ */ forwardRef<HTMLDivElement, NavigationStackProps>(
  function NavigationStack(
    {
      path: given,
      defaultPath = EMPTY_PATH,
      onPathChange,
      destination,
      history,
      scroll,
      children,
      ...rest
    },
    forwardedRef,
  ) {
    const ref = useRef<HTMLDivElement>(null);
    const root = useScreenStore();
    const [path, updatePath] = usePath(given, defaultPath, onPathChange);
    const [{ pushed, leaving }, dropLeaving] = useEntries(path, root.titleId);
    const screens = [root, ...pushed.map(({ store }) => store)];
    useScreenChange(ref, screens, !!destination, dropLeaving);
    const documentScroll = useDocumentScroll(scroll, screens.at(-1) as ScreenStore);

    // A stack in a sheet that a column has opened does not fill that column.
    const nearest = useContext(ColumnContext);
    const column = nearest?.store === useContext(ScreenContext) ? nearest : undefined;

    return (
      <Root
        data-navigation-stack=""
        {...protocolProps({ [DATA_SCROLL]: scroll })}
        {...rest}
        ref={useMergedRef(ref, forwardedRef)}
      >
        {documentScroll}
        <HistoryProvider
          isEnabled={history}
          stack={root}
          rootRef={ref}
          path={path}
          updatePath={updatePath}
        >
          <UpdatePathContext.Provider value={updatePath}>
            <PathContext.Provider value={path}>
              <StackScreen
                store={root}
                state={pushed.length ? "covered" : "active"}
                defaultTitleMode={column?.titleMode}
              >
                {column?.renderItems(true)}
                {children}
              </StackScreen>
              {[...pushed, ...leaving].map((entry, index) => (
                <PushedScreen
                  key={entry.store.titleId}
                  {...entry}
                  index={pushed.indexOf(entry)}
                  isLast={index === pushed.length - 1}
                  below={screens[index]}
                  column={column}
                  destination={destination}
                  updatePath={updatePath}
                />
              ))}
            </PathContext.Provider>
          </UpdatePathContext.Provider>
        </HistoryProvider>
      </Root>
    );
  },
) as <Value = unknown>(
  props: NavigationStackProps<Value> & RefAttributes<HTMLDivElement>,
) => ReactElement;
