"use client";

import {
  forwardRef,
  useContext,
  useEffect,
  useRef,
  useState,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from "react";
import { BeforeCommit } from "../foundation/dom/BeforeCommit.js";
import { useLayoutEffect, useMergedRef } from "../foundation/dom/hooks.js";
import { DATA_SCROLL, protocolProps } from "../foundation/protocol.js";
import { Root } from "../foundation/settings/Root.js";
import { useScreenStore } from "../bars/screen/BarHost.js";
import { DismissContext } from "../bars/store/contexts.js";
import { BackItem } from "../components/navigation/back/BackItem.js";
import { HistoryProvider } from "../components/navigation/history/HistoryProvider.js";
import { StackScreen } from "../components/navigation/StackScreen.js";
import { useDocumentScroll, type ScrollMode } from "../components/scrolling/useDocumentScroll.js";
import { createPageController } from "./page-controller.js";
import { PageEditMode } from "./PageEditMode.js";
import { resolveParent } from "./parent-of.js";
import type { RouterAdapter, RouterStackProps } from "./types.js";

/**
 * Makes a `RouterStack` for any router, from a hook that re-renders with each of its navigations.
 * The hook gets the stack's `scroll`, for a router that scrolls the window by itself.
 */
export function createRouterStack(
  useAdapter: (scroll: ScrollMode) => RouterAdapter,
): ForwardRefExoticComponent<RouterStackProps & RefAttributes<HTMLDivElement>> {
  return forwardRef(function RouterStack(
    { parentOf, history = false, scroll = "screen", children, ...rest },
    forwardedRef,
  ) {
    const adapter = useAdapter(scroll);
    const { pathname } = adapter;
    const parent = resolveParent(pathname, parentOf);
    const route = { ...adapter, parent };

    const ref = useRef<HTMLDivElement>(null);
    const store = useScreenStore();
    const [pages] = useState(() => createPageController(store));
    const documentScroll = useDocumentScroll(scroll, store);
    const outerDismiss = useContext(DismissContext);
    useLayoutEffect(() => pages.afterCommit(route));
    useLayoutEffect(() => pages.connect(), [pages]);
    useEffect(() => (ref.current ? pages.animate(ref.current) : undefined), [pages]);

    // The children keep their place in the tree, so the router alone decides what remounts.
    return (
      <Root
        data-navigation-stack=""
        {...protocolProps({ [DATA_SCROLL]: scroll })}
        {...rest}
        ref={useMergedRef(ref, forwardedRef)}
      >
        {documentScroll}
        <BeforeCommit run={() => pages.beforeCommit(route)} />
        <HistoryProvider
          isEnabled={history}
          stack={store}
          rootRef={ref}
          isSettled={pages.isSettled}
        >
          <StackScreen store={store} state="active">
            {parent !== null && <BackItem isFallback onClick={pages.goBack} />}
            <DismissContext.Provider value={parent === null ? outerDismiss : pages.goBack}>
              <PageEditMode pathname={pathname}>{children}</PageEditMode>
            </DismissContext.Provider>
          </StackScreen>
        </HistoryProvider>
      </Root>
    );
  });
}
