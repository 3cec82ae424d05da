"use client";

import { forwardRef, useRef, useState, type ReactNode } from "react";
import { Button, Toggle, type ToggleProps } from "../controls/index.js";
import { CHECKMARK, CHEVRON_DOWN, Glyph } from "../../foundation/dom/glyphs.js";
import { joinText } from "../../foundation/dom/text.js";
import { useControllable } from "../../foundation/dom/hooks.js";
import { DATA_GLASS, protocolProps } from "../../foundation/protocol.js";
import { FILTER_LABELS } from "../../foundation/settings/labels/presentation.js";
import { useLabels } from "../../foundation/settings/settings.js";
import { NavigationTitle } from "../navigation/index.js";
import { Sheet, type Detent } from "../presentation/index.js";
import { Toolbar, ToolbarItem } from "../toolbar/index.js";
import { expectStyles } from "../../foundation/settings/missing-styles.js";

export interface FilterToggleButtonProps extends ToggleProps {
  /** The active filters, shown beside the toggle while it is on. */
  filteredBy?: ReactNode;
  /**
   * The detents of its options sheet.
   * @default ["medium", "large"]
   */
  detents?: readonly Detent[];
  /** The content of its options sheet. */
  children?: ReactNode;
}

const FILTER_LINES = "M3 7h18M6.5 12h11M10 17h4";

/** A filter's switch. On, it gains a button that names the filters and opens their options. */
export const FilterToggleButton = /* @__PURE__ */ forwardRef<
  HTMLButtonElement,
  FilterToggleButtonProps
>(function FilterToggleButton(props, ref) {
  const { pressed, defaultPressed = false, onPressedChange, ...others } = props;
  const { filteredBy, detents = ["medium", "large"], children, ...rest } = others;
  if (process.env.NODE_ENV !== "production") expectStyles("filter-toggle", "<FilterToggleButton>");
  const labels = useLabels(FILTER_LABELS);
  const [isPressed, setPressed] = useControllable(pressed, defaultPressed, onPressedChange);
  const [isOpen, setOpen] = useState(false);
  const summaryRef = useRef<HTMLButtonElement>(null);
  // One that is on from the start does not animate.
  const [hasBeenOff, setHasBeenOff] = useState(false);
  if (!isPressed && !hasBeenOff) setHasBeenOff(true);

  return (
    <>
      <Toggle
        icon={<Glyph path={FILTER_LINES} />}
        {...rest}
        ref={ref}
        pressed={isPressed}
        onPressedChange={setPressed}
      >
        {labels.toggleFilter}
      </Toggle>
      {isPressed && !rest.hidden && (
        <Button
          ref={summaryRef}
          className="tb-filter"
          data-arrives={hasBeenOff ? "" : undefined}
          // It shares the toggle's capsule, in a group or not.
          {...protocolProps({ [DATA_GLASS]: "icon" })}
          aria-haspopup="dialog"
          disabled={rest.disabled}
          tint={rest.tint}
          onClick={() => setOpen(true)}
        >
          <span className="tb-filter-label">{labels.filteredBy}</span>{" "}
          <span className="tb-filter-value">
            <span>{joinText(filteredBy)}</span>
            <Glyph path={CHEVRON_DOWN} />
          </span>
        </Button>
      )}
      <Sheet open={isOpen} onOpenChange={setOpen} detents={detents} zoomFrom={summaryRef}>
        <NavigationTitle>{labels.filters}</NavigationTitle>
        {children}
        <Toolbar>
          <ToolbarItem placement="confirmationAction">
            <Button icon={<Glyph path={CHECKMARK} />} onClick={() => setOpen(false)}>
              {labels.dismiss}
            </Button>
          </ToolbarItem>
        </Toolbar>
      </Sheet>
    </>
  );
});
