"use client";

import { useEffect, useRef, useState, type ReactElement } from "react";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { classNames } from "../../../foundation/dom/props.js";
import { SHEET_LABELS } from "../../../foundation/settings/labels/presentation.js";
import { useLabels, usePlatform } from "../../../foundation/settings/settings.js";
import { usePresentation } from "../modal/context.js";
import { Panel } from "../modal/Panel.js";
import { PanelScreen } from "../modal/PanelScreen.js";
import type { Detent, SheetViewProps, ViewProps } from "../types.js";
import { watchContentHeight } from "./content-height.js";
import { extentOf, nearestStop, stopsOf, warnOfBadDetents, type Stop } from "./detents.js";
import { Grabber } from "./Grabber.js";
import { useAvailableHeight } from "./useAvailableHeight.js";
import { useSheetMotion } from "./useSheetMotion.js";
import { useZoomSource } from "./useZoomSource.js";

const FORMS = { iphone: "bottom", ipad: "card", mac: "fitted" } as const;

/** A sheet or a cover in its layer. */
export function SheetPanel(props: ViewProps<SheetViewProps>["props"]): ReactElement {
  const { detents: given = ["large"], detent, defaultDetent, onDetentChange, ...others } = props;
  const { isCover, dragIndicator, interactiveDismissDisabled, backgroundInteraction, ...more } =
    others;
  const { size, fallbackName, zoomFrom, className, children, ...rest } = more;
  const { opening, close } = usePresentation();
  const labels = useLabels(SHEET_LABELS);
  const platform = usePlatform();
  const form = isCover ? "cover" : FORMS[platform];
  const panelRef = useRef<HTMLDivElement>(null);
  const available = { ...useAvailableHeight(), isPage: size === "page" };
  // On `mac` the stylesheet fits a sheet to its content.
  const isFitted = size === "fitted" && form !== "fitted";
  const [contentHeight, setContentHeight] = useState<number>();
  const fitted: Detent = contentHeight ? { height: contentHeight } : "medium";
  const detents = isFitted ? [fitted] : given;
  const extentAt = (each: Detent): number => extentOf(each, form, available);

  const [own, setOwn] = useState<{ opening: number; detent: Detent }>();
  const chosen = detent ?? (own?.opening === opening ? own.detent : defaultDetent);
  const stops = stopsOf(detents, form, available);
  const current = nearestStop(stops, extentAt(chosen ?? detents[0] ?? "large"));
  const choose = (stop: Stop): void => {
    if (stop.extent === current.extent) return;
    setOwn({ opening, detent: stop.detent });
    onDetentChange?.(stop.detent);
  };

  useEffect(() => {
    if (process.env.NODE_ENV !== "production") warnOfBadDetents(given, detent ?? defaultDetent);
  });

  const canDismiss = !interactiveDismissDisabled;
  useSheetMotion(panelRef, {
    form,
    free: available.free,
    extent: current.extent,
    stops,
    canDismiss,
    findSource: useZoomSource(zoomFrom),
    onChoose: choose,
  });

  // After the motion, which gives the sheet the width that its content wraps at.
  useLayoutEffect(() => {
    if (isFitted && panelRef.current) return watchContentHeight(panelRef.current, setContentHeight);
  }, [isFitted, opening]);

  const isModal =
    typeof backgroundInteraction === "object"
      ? current.extent > extentAt(backgroundInteraction.upThrough)
      : !backgroundInteraction;
  return (
    <Panel
      aria-label={fallbackName ?? labels.sheet}
      data-form={form}
      data-size={size}
      data-solid={form !== "bottom" || current.extent === extentAt("large") ? "" : undefined}
      {...rest}
      className={classNames("tb-sheet", className)}
      panelRef={panelRef}
      modality={{ isModal, onCancel: () => canDismiss && close() }}
    >
      {(form === "bottom" || form === "card") && (
        <Grabber stops={stops} current={current} visibility={dragIndicator} onChoose={choose} />
      )}
      <PanelScreen isNamed={!!(rest["aria-label"] ?? rest["aria-labelledby"])}>
        {children}
      </PanelScreen>
    </Panel>
  );
}
