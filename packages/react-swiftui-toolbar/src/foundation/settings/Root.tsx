"use client";

import { forwardRef, useMemo, useRef, useState, type ComponentPropsWithoutRef } from "react";
import { flushSync } from "react-dom";
import { createResizeObserver } from "../dom/elements.js";
import { useIsHydrated, useLayoutEffect, useMergedRef } from "../dom/hooks.js";
import { classNames } from "../dom/props.js";
import { SettingsContext, useOwnSettings, withTint, type Settings } from "./settings.js";

export interface RootProps
  extends Settings, Omit<ComponentPropsWithoutRef<"div">, keyof Settings> {}

const LEAST_IPAD_WIDTH = 700;

/** The element of a stack or a split view: it holds the settings, and measures for `auto`. */
export const Root = /* @__PURE__ */ forwardRef<HTMLDivElement, RootProps>(
  function Root(props, forwardedRef) {
    const [settings, { className, style, children, ...rest }] = useOwnSettings(props);
    const ref = useRef<HTMLDivElement>(null);
    const isHydrated = useIsHydrated();
    const { platform: wanted = "auto" } = settings;
    const isAuto = wanted === "auto";
    // Most stacks fill the window, so this guess usually saves laying the bars out twice.
    const [isWide, setWide] = useState(
      () => isAuto && isHydrated && document.documentElement.clientWidth >= LEAST_IPAD_WIDTH,
    );

    useLayoutEffect(() => {
      const element = ref.current;
      if (!element || !isAuto) return;
      let wasWide: boolean | undefined;
      const follow = (width: number, commit: (update: () => void) => void): void => {
        // A stack that is not laid out has no width, which says nothing of its platform.
        if (!width || wasWide === width >= LEAST_IPAD_WIDTH) return;
        wasWide = width >= LEAST_IPAD_WIDTH;
        commit(() => setWide(width >= LEAST_IPAD_WIDTH));
      };
      follow(element.offsetWidth, (update) => update());
      const observer = createResizeObserver(element, ([entry]) => {
        follow(Math.round(entry?.borderBoxSize[0]?.inlineSize ?? 0), flushSync);
      });
      observer?.observe(element);
      return () => observer?.disconnect();
    }, [isAuto]);

    const measured = isWide ? "ipad" : "iphone";
    const platform = isAuto ? measured : wanted;
    const resolved = useMemo(() => ({ ...settings, platform }), [settings, platform]);

    return (
      <div
        data-platform={platform}
        data-scheme={settings.colorScheme}
        dir={settings.dir}
        {...rest}
        ref={useMergedRef(ref, forwardedRef)}
        className={classNames("tb-root tb-frame", className)}
        style={withTint(settings.tint, style)}
      >
        <SettingsContext.Provider value={resolved}>{children}</SettingsContext.Provider>
      </div>
    );
  },
);
