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
import { useLayoutEffect, useMergedRef } from "../foundation/dom/hooks.js";
import { Root } from "../foundation/settings/Root.js";
import { useScreenStore } from "../bars/screen/BarHost.js";
import { DismissContext } from "../bars/store/contexts.js";
import { BackItem } from "../components/navigation/back/BackItem.js";
import { HistoryProvider } from "../components/navigation/history/HistoryProvider.js";
import { StackScreen } from "../components/navigation/StackScreen.js";
import { BeforeCommit } from "./BeforeCommit.js";
import { createPageController } from "./page-controller.js";
import { PageEditMode } from "./PageEditMode.js";
import { resolveParent } from "./parent-of.js";
import type { RouterAdapter, RouterStackProps } from "./types.js";

/** Makes a `RouterStack` for any router, from a hook that re-renders with each of its navigations. */
export function createRouterStack(
  useAdapter: () => RouterAdapter,
): ForwardRefExoticComponent<RouterStackProps & RefAttributes<HTMLDivElement>> {
  return forwardRef(function RouterStack(
    { parentOf, history = false, children, ...rest },
    forwardedRef,
  ) {
    const adapter = useAdapter();
    const { pathname } = adapter;
    const parent = resolveParent(pathname, parentOf);
    const route = { ...adapter, parent };

    const ref = useRef<HTMLDivElement>(null);
    const store = useScreenStore();
    const [pages] = useState(() => createPageController(store));
    const outerDismiss = useContext(DismissContext);
    useLayoutEffect(() => pages.afterCommit(route));
    useLayoutEffect(() => pages.connect(), [pages]);
    useEffect(() => (ref.current ? pages.animate(ref.current) : undefined), [pages]);

    // The children keep their place in the tree, so the router alone decides what remounts.
    return (
      <Root data-navigation-stack="" {...rest} ref={useMergedRef(ref, forwardedRef)}>
        <BeforeCommit run={() => pages.beforeCommit(route)} />
        <HistoryProvider isEnabled={history} stack={store} rootRef={ref}>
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
