"use client";

import {
  forwardRef,
  Fragment,
  useContext,
  useRef,
  type ComponentPropsWithoutRef,
  type ReactElement,
  type ReactNode,
} from "react";
import { useLayoutEffect, useMergedRef } from "../../foundation/dom/hooks.js";
import { moveElement } from "../../foundation/dom/move.js";
import { classNames } from "../../foundation/dom/props.js";
import { DATA_DECLARES, protocolProps } from "../../foundation/protocol.js";
import { ScopeContext, ScreenContext } from "./contexts.js";
import { useInnerScope } from "./ScopeProvider.js";
import type { ScreenStore } from "./store.js";
import type { Item, ItemData, ToolbarDeclaration } from "./types.js";

interface ItemHostProps extends ComponentPropsWithoutRef<"div"> {
  data: ItemData;
  disabled?: boolean;
  /** Given by a toolbar, for the items inside it. */
  declares?: ToolbarDeclaration;
}

function isSame(one: Item, other: Item): boolean {
  const keys = Object.keys({ ...one, ...other }) as (keyof Item)[];
  return keys.every((key) => Object.is(one[key], other[key]));
}

function declare(store: ScreenStore, item: Item): void {
  const known = store.items.get(item.host);
  if (known && isSame(known, item)) return;
  store.items.set(item.host, item);
  store.declared.emit();
}

/**
 * Renders an item where it is declared, so that it keeps its context and state, and registers it
 * with its screen, whose layout then moves the host element into a bar.
 */
export const ItemHost = /* @__PURE__ */ forwardRef<HTMLDivElement, ItemHostProps>(function ItemHost(
  { data, disabled, declares, hidden, className, children, ...rest },
  forwardedRef,
) {
  const store = useContext(ScreenContext);
  const scope = useContext(ScopeContext);
  const toolbar = declares ?? scope.toolbar;
  const isHidden = !!hidden || scope.isHidden;
  const markerRef = useRef<HTMLDivElement>(null);
  const hostRef = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const marker = markerRef.current;
    const host = hostRef.current;
    const customizable = toolbar?.id !== undefined;
    if (store && marker && host)
      declare(store, { ...data, marker, host, toolbar, customizable, isHidden });
  });

  useLayoutEffect(() => {
    const marker = markerRef.current;
    const host = hostRef.current;
    if (!store || !marker || !host) return;
    return () => {
      // React hides or removes only the marker, so the host has to be inside it by then.
      if (host.parentNode !== marker) moveElement(host, marker, null);
      store.items.delete(host);
      store.declared.emit();
    };
  }, [store]);

  const placement = data.placement ?? "automatic";
  const surface = !store ? "page" : declares ? "toolbar" : "bar";
  const innerScope = useInnerScope({ surface, toolbar, placement, disabled, isHidden });
  return (
    <div
      ref={markerRef}
      hidden={isHidden}
      className={store ? "tb-marker" : "tb-in-place"}
      // The stylesheet reads these to keep space for the bars before any script has run.
      {...protocolProps({
        [DATA_DECLARES]:
          declares || isHidden || data.opensOverflow || data.followsTitle ? undefined : placement,
      })}
      data-built-in={data.kind}
      data-display-mode={data.displayMode}
    >
      <div
        data-placement={declares || data.kind || data.replaces ? undefined : placement}
        {...rest}
        ref={useMergedRef(hostRef, forwardedRef)}
        className={classNames("tb-host", className)}
      >
        <ScopeContext.Provider value={innerScope}>{children}</ScopeContext.Provider>
      </div>
    </div>
  );
});

const BARE_ITEM: ItemData = {};

/** Makes an item of a control that is directly in a toolbar, and a row of one in a list. */
export function AsItem({ children }: { children: ReactNode }): ReactElement {
  const { surface, Row = Fragment } = useContext(ScopeContext);
  return surface === "toolbar" ? (
    <ItemHost data={BARE_ITEM}>{children}</ItemHost>
  ) : (
    <Row>{children}</Row>
  );
}
