"use client";

import { forwardRef, useContext, useEffect, useRef, type ComponentPropsWithoutRef } from "react";
import { MenuButton } from "../../controls/MenuButton.js";
import { MenuSource } from "../../controls/MenuSource.js";
import type { OpenProps } from "../../controls/types.js";
import { adoptStyles } from "../../../foundation/dom/adopt-styles.js";
import { CHEVRON_DOWN, Glyph } from "../../../foundation/dom/glyphs.js";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { classNames } from "../../../foundation/dom/props.js";
import { DATA_GLASS, protocolProps } from "../../../foundation/protocol.js";
import { menuCode } from "../../menu/lazy.js";
import { ScreenContext } from "../../../bars/store/contexts.js";
import { ItemHost } from "../../../bars/store/ItemHost.js";
import { MENU_SOURCE } from "../../../bars/store/markup.js";
import type { ScreenStore } from "../../../bars/store/store.js";
import { useDeclared } from "../../../bars/store/useDeclared.js";
import css from "./title-menu.css?inline";
import { useMenuOwner } from "./useMenuOwner.js";

interface TitleMenuProps extends OpenProps, ComponentPropsWithoutRef<"button"> {
  /** It only adds its rows when the app has a title menu. */
  isFallback?: boolean;
}

const KIND = "titleMenu";

function sectionsOf(store: ScreenStore | null): Node[][] {
  return [...(store?.items.values() ?? [])]
    .filter(({ kind }) => kind === KIND)
    .sort((a, b) => Number(!!b.isFallback) - Number(!!a.isFallback))
    .map(({ host }) => [...(host.querySelector(MENU_SOURCE)?.childNodes ?? [])]);
}

/** The chevron after a title, which opens the rows of all the screen's title menus. */
export const TitleMenu = /* @__PURE__ */ forwardRef<HTMLButtonElement, TitleMenuProps>(
  function TitleMenu({ isFallback, className, children, ...rest }, ref) {
    const store = useContext(ScreenContext);
    const hasAppMenu = useDeclared((item) => item.kind === KIND && !item.isFallback);
    const hostRef = useRef<HTMLDivElement>(null);
    const name = useMenuOwner(hostRef);
    useEffect(() => menuCode.preload(), []);
    useLayoutEffect(() => {
      if (hostRef.current) adoptStyles(hostRef.current, css);
    }, []);

    return (
      <ItemHost
        ref={hostRef}
        data={{ kind: KIND, placement: "principal", followsTitle: true, isFallback }}
      >
        {!(isFallback && hasAppMenu) && (
          <MenuButton
            aria-label={name}
            aria-labelledby={(name ?? rest["aria-label"]) ? undefined : store?.titleId}
            {...protocolProps({ [DATA_GLASS]: "none" })}
            {...rest}
            ref={ref}
            className={classNames("tb-title-menu", className)}
            readSections={store ? () => sectionsOf(store) : undefined}
          >
            <Glyph path={CHEVRON_DOWN} />
          </MenuButton>
        )}
        <MenuSource disabled={rest.disabled}>{children}</MenuSource>
      </ItemHost>
    );
  },
);
