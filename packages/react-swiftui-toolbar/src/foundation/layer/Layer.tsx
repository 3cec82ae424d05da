"use client";

import { forwardRef, useMemo, useRef, useState, type ComponentPropsWithoutRef } from "react";
import { createPortal } from "react-dom";
import { DATA_CONTAINED, protocolProps } from "../protocol.js";
import { isRightToLeft, watchDirection } from "../dom/elements.js";
import { useLayoutEffect, useMergedRef } from "../dom/hooks.js";
import { classNames } from "../dom/props.js";
import { usePlatform, useSettings, withTint } from "../settings/settings.js";

export interface LayerProps extends ComponentPropsWithoutRef<"div"> {
  /** An element of the screen that it opens from, which gives its document, direction and theme. */
  origin: Element | undefined;
}

/** What a stack may have from CSS, which a layer outside it cannot inherit. */
const THEME_PROPERTIES = [
  "color-scheme",
  "--toolbar-tint",
  "--toolbar-font",
  "--toolbar-background",
  "--toolbar-text",
  "--toolbar-secondary-text",
  "--toolbar-destructive",
  "--toolbar-glass",
  "--toolbar-thick-glass",
  "--toolbar-blur",
  "--toolbar-control-size",
  "--toolbar-icon-size",
  "--toolbar-gap",
  "--toolbar-margin",
];

export function defaultContainer(origin: Element | undefined): Element | ShadowRoot {
  const root = origin?.getRootNode();
  // The stylesheet of a shadow root does not reach the body.
  if (root && "host" in root && root.nodeType === 11) return root as ShadowRoot;
  return (origin?.ownerDocument ?? document).body;
}

const directionOf = (element: Element): string => (isRightToLeft(element) ? "rtl" : "ltr");

/** Copies only what differs, so that a change to the page's own theme still comes through. */
function copyTheme(from: Element, layer: HTMLElement, skipped: (string | false)[]): void {
  const properties = THEME_PROPERTIES.filter((name) => !skipped.includes(name));
  const source = getComputedStyle(from);
  const inherited = getComputedStyle(layer.parentElement ?? layer.ownerDocument.body);
  const values = properties.map((name) => {
    const value = source.getPropertyValue(name);
    return [name, value === inherited.getPropertyValue(name) ? "" : value] as const;
  });
  for (const [name, value] of values) layer.style.setProperty(name, value);
}

const positionedByLayers = /* @__PURE__ */ new WeakSet<HTMLElement>();

/** A layer can cover only a container that is positioned. */
function positionContainer(container: HTMLElement, layer: HTMLElement): () => void {
  if (getComputedStyle(container).position === "static") {
    container.style.position = "relative";
    positionedByLayers.add(container);
  }
  return () => {
    const hasOtherLayer = [...container.children].some(
      (child) => child !== layer && child.matches(".tb-layer"),
    );
    if (!hasOtherLayer && positionedByLayers.delete(container)) container.style.position = "";
  };
}

/** Covers the `portalContainer` or the viewport, and carries the settings there. Clicks pass through. */
export const Layer = /* @__PURE__ */ forwardRef<HTMLDivElement, LayerProps>(function Layer(
  { origin, className, style, ...rest },
  forwardedRef,
) {
  const { portalContainer, tint, colorScheme = "auto", dir } = useSettings();
  const platform = usePlatform();
  const ref = useRef<HTMLDivElement>(null);
  const container = useMemo(
    () => portalContainer ?? defaultContainer(origin),
    [portalContainer, origin],
  );
  const isContained = !!portalContainer && !portalContainer.matches("body");

  useLayoutEffect(() => {
    const stack = origin?.closest(".tb-root");
    if (!stack || !ref.current) return;
    const fromSettings = [!!tint && "--toolbar-tint", colorScheme !== "auto" && "color-scheme"];
    copyTheme(stack, ref.current, fromSettings);
  });

  // Rendered from the start: setting `dir` on a layer in the page has every screen check its bars.
  const [originDir, setOriginDir] = useState(() => origin && directionOf(origin));
  useLayoutEffect(() => {
    if (!origin || dir) return;
    const follow = (): void => setOriginDir(directionOf(origin));
    follow();
    return watchDirection(origin, follow);
  }, [origin, dir]);

  useLayoutEffect(() => {
    if (isContained && ref.current) return positionContainer(portalContainer, ref.current);
  }, [isContained, portalContainer]);

  return createPortal(
    <div
      data-platform={platform}
      data-scheme={colorScheme}
      {...protocolProps({ [DATA_CONTAINED]: isContained ? "" : undefined })}
      dir={dir ?? originDir}
      {...rest}
      ref={useMergedRef(ref, forwardedRef)}
      className={classNames("tb-root tb-layer", className)}
      style={withTint(tint, style)}
    />,
    container,
  );
});
