import { appendElement, isElement, setAttribute } from "../../foundation/dom/elements.js";
import { DATA_RUN } from "../../foundation/protocol.js";
import { runWidth, splitIntoRuns } from "../../resolver/capsules.js";
import type { BarMetrics } from "../../resolver/control.js";
import { interactionCode } from "../engine/lazy.js";
import type { Span } from "../feedback/morph.js";
import type { Unit } from "../plan/units.js";

/** The capsules of one zone. Each is a backdrop behind a run of controls, and contains none. */
export interface Glass {
  /** Spaces the controls, and sizes and places the capsules by arithmetic. It only writes. */
  draw: (units: Unit[], metrics: BarMetrics, animates: boolean) => void;
  /** Reads where the controls are, and returns the write that moves any capsule that is elsewhere. */
  locate: (animates: boolean) => (() => void) | undefined;
}

interface Capsule {
  element: HTMLElement;
  nodes: HTMLElement[];
  /** Its distance from the zone's first control, unless something between them stretches. */
  start: number;
  width: number;
  padding: number;
}

const elementsOf = (units: Unit[]): HTMLElement[] =>
  units.map(({ node }) => node).filter(isElement);

function positionInRun(index: number, length: number): string {
  if (length === 1) return "only";
  return index === 0 ? "first" : index === length - 1 ? "last" : "middle";
}

export function createGlass(zone: HTMLElement): Glass {
  const layer = appendElement(zone, "tb-glass");
  let capsules: Capsule[] = [];
  let controls: HTMLElement[] = [];
  let spans = new Map<HTMLElement, Span>();

  return {
    draw(units, metrics, animates) {
      const spare = new Set(capsules);
      const owners = new Map(
        capsules.flatMap((capsule) => capsule.nodes.map((node) => [node, capsule])),
      );
      controls = elementsOf(units.filter(({ kind }) => kind !== "spacer"));

      let end = -metrics.gap;
      capsules = splitIntoRuns(units).flatMap((run) => {
        const nodes = elementsOf(run);
        const width = runWidth(run, metrics);
        const start = end + metrics.gap;
        end = start + width;
        const isBare = run.every(({ capsule, kind }) => capsule === "none" || kind === "divider");
        nodes.forEach((node, index) => {
          setAttribute(
            node,
            DATA_RUN,
            run[0]?.capsule === "none" ? "bare" : positionInRun(index, nodes.length),
          );
        });
        if (isBare || !nodes.length) return [];
        // A run keeps the capsule that any of its controls had, which then stretches to fit.
        const known = nodes.map((node) => owners.get(node)).find((own) => own && spare.delete(own));
        const element = known?.element ?? appendElement(layer, "tb-capsule");
        setAttribute(element, "data-capsule", true);
        element.style.insetInline = `${start}px ${-end}px`;
        return [{ element, nodes, start, width, padding: nodes.length > 1 ? metrics.padding : 0 }];
      });

      for (const { element } of spare) {
        setAttribute(element, "data-capsule", false);
        if (animates && interactionCode.current) interactionCode.current.fadeOutAndRemove(element);
        else element.remove();
      }
    },

    locate(animates) {
      if (!controls.length) return void spans.clear();
      const origin = zone.offsetLeft;
      const before = spans;
      const next = new Map(
        controls.map((node) => [node, { left: origin + node.offsetLeft, width: 0 }]),
      );
      const shifts = capsules.map(({ element, nodes, start, width, padding }) => {
        const left = Math.min(...nodes.map((node) => next.get(node)?.left ?? 0)) - padding;
        next.set(element, { left, width });
        const drawnAt = element.offsetLeft < 0 ? -start - width : start;
        return left - origin - layer.offsetLeft - drawnAt;
      });
      spans = next;

      return () => {
        // A transform costs no further layout. Offsets are rounded, so a pixel is no difference.
        capsules.forEach(({ element }, index) => {
          const shift = shifts[index] ?? 0;
          element.style.translate = Math.abs(shift) > 1 ? `${shift}px` : "";
        });
        if (!animates) return;
        for (const [element, span] of next)
          interactionCode.current?.morph(element, before.get(element), span);
      };
    },
  };
}
