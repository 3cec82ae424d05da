"use client";

import type { KeyboardEvent, ReactElement } from "react";
import { SHEET_LABELS } from "../../../foundation/settings/labels/presentation.js";
import { useLabels } from "../../../foundation/settings/settings.js";
import type { SheetProps } from "../types.js";
import type { Stop } from "./detents.js";

interface GrabberProps {
  stops: readonly Stop[];
  current: Stop;
  visibility: SheetProps["dragIndicator"];
  onChoose: (stop: Stop) => void;
}

/** A press steps through the detents, as the arrow keys do. Hidden, it still shows for the keyboard. */
export function Grabber({
  stops,
  current,
  visibility,
  onChoose,
}: GrabberProps): ReactElement | null {
  const labels = useLabels(SHEET_LABELS);
  if (stops.length < 2) return visibility === "visible" ? <div className="tb-grabber" /> : null;

  const index = stops.indexOf(current);
  const last = stops.length - 1;
  const choose = (next: number): void => onChoose(stops[next] ?? current);
  const stepByKey = (event: KeyboardEvent): void => {
    const next = { ArrowUp: index + 1, ArrowDown: index - 1, Home: 0, End: last }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    choose(next);
  };

  return (
    <button
      type="button"
      className="tb-control tb-grabber"
      aria-label={labels.resizeSheet}
      aria-expanded={index === last}
      data-visibility={visibility}
      onClick={() => choose((index + 1) % stops.length)}
      onKeyDown={stepByKey}
    />
  );
}
