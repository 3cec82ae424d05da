"use client";

import { useContext, type RefObject } from "react";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { ScreenContext } from "../../../bars/store/contexts.js";
import type { ScreenStore } from "../../../bars/store/store.js";
import { zoomCode } from "./lazy.js";

type LinkRef = RefObject<HTMLElement | null>;

/** Each screen's zooming links, with their values. */
export const zoomLinks = /* @__PURE__ */ new WeakMap<ScreenStore, Map<LinkRef, unknown>>();

/** What pushed screens have given `useTransitionSource`. */
export const declaredSources = /* @__PURE__ */ new WeakMap<ScreenStore, unknown>();

/** Nothing moves in jsdom, so nothing is loaded there. */
function preloadZoom(): void {
  if (typeof Animation !== "undefined") zoomCode.preload();
}

/** Lets the screen of `value` grow out of a link. */
export function useZoomLink(ref: LinkRef, value: unknown, zooms: boolean): void {
  const store = useContext(ScreenContext);
  const screen = zooms ? store : null;
  useLayoutEffect(() => {
    if (!screen) return;
    zoomLinks.set(screen, (zoomLinks.get(screen) ?? new Map<LinkRef, unknown>()).set(ref, value));
  }, [screen, ref, value]);
  // Apart, so that a value written inline does not unregister the link during each commit.
  useLayoutEffect(() => {
    if (!screen) return;
    preloadZoom();
    return () => void zoomLinks.get(screen)?.delete(ref);
  }, [screen, ref]);
}

/**
 * Makes a pushed screen zoom back into the link that has `value`, in place of the one with its own
 * path value. It is for a screen that pages through items and keeps its state.
 */
export function useTransitionSource(value: unknown): void {
  const store = useContext(ScreenContext);
  useLayoutEffect(() => {
    if (!store) return;
    declaredSources.set(store, value);
    preloadZoom();
  }, [store, value]);
  useLayoutEffect(() => () => void (store && declaredSources.delete(store)), [store]);
}
