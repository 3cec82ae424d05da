"use client";

import { useId, useReducer, useRef, type ReactElement } from "react";
import { Button } from "../../controls/Button.js";
import { focusInBars } from "../bar-focus.js";
import type { CustomizableToolbar } from "../types.js";
import { adoptStyles } from "../../../foundation/dom/adopt-styles.js";
import { activeElementNear } from "../../../foundation/dom/focus.js";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { CUSTOMIZATION_PANEL_LABELS } from "../../../foundation/settings/labels/customization.js";
import { useLabels, usePlatform } from "../../../foundation/settings/settings.js";
import { NavigationTitle } from "../../navigation/title/NavigationTitle.js";
import { Sheet } from "../../presentation/Sheet.js";
import type { Detent } from "../../presentation/types.js";
import type { ScreenStore } from "../../../bars/store/store.js";
import { ToolbarItem } from "../../toolbar/ToolbarItem.js";
import { AvailableList } from "./AvailableList.js";
import { readSections } from "./sections.js";
import { ShownList } from "./ShownList.js";
import { useEditing } from "./useEditing.js";
import css from "./customization-panel.css?inline";

// Both leave the top bar in sight.
const DETENTS: Detent[] = ["medium", "large"];
const CARD_DETENTS: Detent[] = [{ fraction: 0.75 }];

interface EditedScreen {
  store: ScreenStore;
  toolbars: CustomizableToolbar[];
}

function Lists({ store, toolbars }: EditedScreen): ReactElement {
  const labels = useLabels(CUSTOMIZATION_PANEL_LABELS);
  const platform = usePlatform();
  const hintId = useId();
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (ref.current) adoptStyles(ref.current, css);
  }, []);
  // Names and icons are read from the real items, and any change to those brings a layout.
  const [, render] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => store.laidOut.subscribe(render), [store]);
  const sections = readSections(toolbars, store.layout?.plan.context ?? { platform }, labels);
  const editing = useEditing(sections, toolbars, labels, ref);
  const reset = (
    <Button buttonRole="destructive" onClick={editing.reset}>
      {labels.resetToolbar}
    </Button>
  );

  return (
    <div ref={ref} className="tb-custom" tabIndex={-1}>
      {!editing.isSaved && (
        <p className="tb-custom-note" role="alert">
          {labels.customizationNotSaved}
        </p>
      )}

      {sections
        .filter(({ shown }) => shown.length)
        .map((section) => (
          <ShownList key={section.key} section={section} editing={editing} hintId={hintId} />
        ))}

      <AvailableList sections={sections} editing={editing} />
      <p id={hintId} className="tb-custom-note">
        {labels.customizeHint}
      </p>
      {platform === "mac" ? (
        <ToolbarItem placement="destructiveAction">{reset}</ToolbarItem>
      ) : (
        reset
      )}
      <span className="tb-custom-status" role="status">
        {editing.announcement}
      </span>
    </div>
  );
}

interface PanelProps extends EditedScreen {
  open: boolean;
  onOpenChange: (open: boolean) => void;
}

/** The sheet in which people customize a screen's toolbars. Each edit shows in the real bar at once. */
export function Panel({ store, toolbars, open, onOpenChange }: PanelProps): ReactElement {
  const labels = useLabels(CUSTOMIZATION_PANEL_LABELS);
  const platform = usePlatform();

  // The sheet returns the focus to the control that had it, which may have been removed since.
  const rescueFocus = (): void => {
    const focused = store.elements && activeElementNear(store.elements.screen);
    if (!focused || focused.matches("body,[hidden] *,[inert] *")) focusInBars(store);
  };

  return (
    <Sheet
      open={open}
      onOpenChange={onOpenChange}
      onDismiss={rescueFocus}
      detents={platform === "ipad" ? CARD_DETENTS : DETENTS}
    >
      <NavigationTitle>{labels.customizeTitle}</NavigationTitle>
      <Lists store={store} toolbars={toolbars} />
      <ToolbarItem placement="confirmationAction">
        <Button buttonRole="confirm" onClick={() => onOpenChange(false)} />
      </ToolbarItem>
    </Sheet>
  );
}
