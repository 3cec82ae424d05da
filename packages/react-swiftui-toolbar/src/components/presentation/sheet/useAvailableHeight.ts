import { useState } from "react";
import { flushSync } from "react-dom";
import { createResizeObserver, windowOf } from "../../../foundation/dom/elements.js";
import { activeElementNear } from "../../../foundation/dom/focus.js";
import { isTextField } from "../../../foundation/dom/input.js";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { DATA_LIFTED } from "../../../foundation/protocol.js";
import { usePresentation } from "../modal/context.js";
import type { AvailableHeight } from "./detents.js";

function measure(
  layer: HTMLElement,
  stage: HTMLElement,
  before?: AvailableHeight,
): AvailableHeight {
  // Nothing has a size in jsdom.
  const height = layer.clientHeight || windowOf(layer).innerHeight;
  const free = stage.clientHeight || height;
  // A keyboard that shrinks the window itself must not shrink `medium` along with it.
  const full = before && stage.hasAttribute(DATA_LIFTED) ? Math.max(before.full, height) : height;
  return before?.full === full && before.free === free ? before : { full, free };
}

/** The height available to a sheet. When it changes, the focused field is kept in view. */
export function useAvailableHeight(): AvailableHeight {
  const { layer, stage } = usePresentation();
  const [available, setAvailable] = useState(() => measure(layer, stage));

  useLayoutEffect(() => {
    const observer = createResizeObserver(stage, () => {
      flushSync(() => setAvailable((before) => measure(layer, stage, before)));
      const field = activeElementNear(stage);
      if (stage.hasAttribute(DATA_LIFTED) && stage.contains(field) && isTextField(field)) {
        field.scrollIntoView({ block: "nearest" });
      }
    });
    observer?.observe(stage);
    return () => observer?.disconnect();
  }, [layer, stage]);

  return available;
}
