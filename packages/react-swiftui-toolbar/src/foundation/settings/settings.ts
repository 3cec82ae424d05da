"use client";

import { createContext, useContext, useMemo, type CSSProperties, type ReactElement } from "react";
import type { OverflowMode, Platform, Rules } from "../../resolver/types.js";
import { useStableCallback } from "../dom/hooks.js";
import type { Labels } from "./labels/index.js";

export type ColorScheme = "auto" | "system" | "light" | "dark";

/** What a provider, a stack and a split view all take. The nearest one that sets a value wins. */
export interface Settings {
  /**
   * Whose conventions the bars follow. `auto` is `iphone` in a stack under 700 px wide, else `ipad`.
   * @default "auto"
   */
  platform?: Platform | "auto";
  /**
   * `strict` hides the items that SwiftUI hides, for previewing a native app.
   * @default "adaptive"
   */
  rules?: Rules;
  /**
   * What happens to controls that do not fit: `automatic` moves them to More, `single` keeps one on
   * each side of an `iphone` top bar, and `never` scrolls.
   * @default "automatic"
   */
  overflow?: OverflowMode;
  /** The accent, as any CSS colour. */
  tint?: string;
  /**
   * `auto` follows the page's `color-scheme`, and `system` the device's.
   * @default "auto"
   */
  colorScheme?: ColorScheme;
  /** The text direction, by default the document's. */
  dir?: "ltr" | "rtl";
  /** Translations of the library's own words. */
  labels?: Partial<Labels>;
  /** Icons that add to or replace `SystemImage`'s, by name. Define the object outside the render. */
  symbols?: Record<string, ReactElement>;
  /** The element that menus and sheets render in and cover, by default the viewport. */
  portalContainer?: HTMLElement | null;
  /** The nonce of a strict content security policy. No style element is added, so none is needed. */
  nonce?: string;
  /**
   * Called when code that loads on demand, such as a menu's or a sheet's, is needed and fails to load.
   * @default reportError
   */
  onLoadError?: (error: unknown) => void;
}

export const SettingsContext = /* @__PURE__ */ createContext<Settings>({});

export function useSettings(): Settings {
  return useContext(SettingsContext);
}

/**
 * The platform of the nearest stack, with `auto` resolved by its width. Outside a stack and on a
 * server there is no width to go by, and `auto` is `iphone`.
 */
export function usePlatform(): Platform {
  const { platform = "auto" } = useSettings();
  return platform === "auto" ? "iphone" : platform;
}

/** A feature's English words, with the app's translations over them. */
export function useLabels<Words extends Partial<Labels>>(english: Words): Words {
  const { labels } = useSettings();
  return useMemo(() => (labels ? { ...english, ...labels } : english), [english, labels]);
}

function withoutUndefined<Values extends object>(values: Values): Values {
  return Object.fromEntries(
    Object.entries(values).filter(([, value]) => value !== undefined),
  ) as Values;
}

/** Takes the settings out of `props`, and lays them over the inherited ones. */
export function useOwnSettings<Props extends Settings>(
  props: Props,
): [Settings, Omit<Props, keyof Settings>] {
  const {
    platform,
    rules,
    overflow,
    tint,
    colorScheme,
    dir,
    portalContainer,
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- kept off the element
    nonce,
    symbols,
    labels,
    onLoadError: ownHandler,
    ...rest
  } = props;
  const inherited = useSettings();
  // Labels are often written inline; by value, a new object of the same words renders nothing.
  const words = JSON.stringify(labels);
  const stableHandler = useStableCallback((error: unknown) => ownHandler?.(error));
  const onLoadError = ownHandler && stableHandler;

  const settings = useMemo(
    (): Settings => ({
      ...inherited,
      ...withoutUndefined({
        platform,
        rules,
        overflow,
        tint,
        colorScheme,
        dir,
        portalContainer,
        onLoadError,
      }),
      labels: words
        ? { ...inherited.labels, ...(JSON.parse(words) as Partial<Labels>) }
        : inherited.labels,
      symbols: { ...inherited.symbols, ...symbols },
    }),
    [
      inherited,
      platform,
      rules,
      overflow,
      tint,
      colorScheme,
      dir,
      portalContainer,
      onLoadError,
      words,
      symbols,
    ],
  );

  return [settings, rest];
}

/** Adds a tint to an element's inline style. */
export function withTint(
  tint: string | undefined,
  style?: CSSProperties,
): CSSProperties | undefined {
  return tint ? ({ "--toolbar-tint": tint, ...style } as CSSProperties) : style;
}
