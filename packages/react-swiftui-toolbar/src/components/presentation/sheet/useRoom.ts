import { useState } from "react";
import { flushSync } from "react-dom";
import { createResizeObserver, windowOf } from "../../../foundation/dom/elements.js";
import { activeElementNear, isTextField } from "../../../foundation/dom/focus.js";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { usePresentation } from "../modal/context.js";
import type { Room } from "./detents.js";

function measure(layer: HTMLElement, stage: HTMLElement, before?: Room): Room {
  // Nothing has a size in jsdom.
  const height = layer.clientHeight || windowOf(layer).innerHeight;
  const free = stage.clientHeight || height;
  // A keyboard that shrinks the window itself must not shrink `medium` along with it.
  const full = before && stage.hasAttribute("data-lifted") ? Math.max(before.full, height) : height;
  return before?.full === full && before.free === free ? before : { full, free };
}

/** The room that a sheet has. When that changes, the field being typed in is kept in sight. */
export function useRoom(): Room {
  const { layer, stage } = usePresentation();
  const [room, setRoom] = useState(() => measure(layer, stage));

  useLayoutEffect(() => {
    const observer = createResizeObserver(stage, () => {
      flushSync(() => setRoom((before) => measure(layer, stage, before)));
      const field = activeElementNear(stage);
      if (stage.hasAttribute("data-lifted") && stage.contains(field) && isTextField(field)) {
        field.scrollIntoView({ block: "nearest" });
      }
    });
    observer?.observe(stage);
    return () => observer?.disconnect();
  }, [layer, stage]);

  return room;
}
