import { isElement, setAttribute } from "../../foundation/dom/elements.js";
import { placeLast } from "../../foundation/dom/move.js";
import type { BarLabels } from "../../foundation/settings/labels/bars.js";
import type { BarMetrics } from "../../resolver/control.js";
import { createFitter, type BarFit, type FitOptions } from "../../resolver/fit.js";
import type { Arrangement } from "../../resolver/schedule.js";
import type { OverflowMode, Zone } from "../../resolver/types.js";
import { ZONES } from "../../resolver/zones.js";
import { createBarElements, type BarElements } from "./bar-elements.js";
import { defer, DEFERRED_WIDTH } from "./deferral.js";
import { createGlass } from "./glass.js";
import { setShown, showHost } from "./hosts.js";
import { readMetrics, availableWidthOf, widthOf } from "./measure.js";
import { BARS, type BarName } from "./bar-table.js";
import type { BarPlan } from "../plan/plan.js";
import { placeStatus } from "./status.js";
import type { Unit } from "../plan/units.js";

/** The inline title, which is placed in a zone of the top bar. */
export interface BarTitle {
  slot: HTMLElement;
  zone: Zone;
}

/**
 * One bar. A layout takes all bars through these steps together, so that reads never follow writes
 * more often than they must. A resize needs only the last three.
 */
export interface Bar extends BarElements {
  plan: BarPlan;
  fit?: BarFit<Unit>;
  /** The units that are in the bar now, More among them. */
  shown: Unit[];
  /** Writes: moves the items in, and reveals what has to be measured. */
  prepare: (plan: BarPlan, title: BarTitle | undefined, overflow?: OverflowMode) => void;
  /** Reads the widths that are not known yet, and returns the units whose width is their own. */
  measure: (options: Pick<FitOptions<Unit>, "platform" | "overflow" | "title">) => Unit[];
  /** Reads the available width, and decides what fits. Returns false if more has to be measured first. */
  decide: () => boolean;
  /** Writes that decision. Returns whether other controls show than before. */
  apply: (animates: boolean) => boolean;
  /** Reads where the controls are, and returns the writes that follow from it. */
  locate: (animates: boolean) => (() => void)[];
}

/** Enough for a phone. Asking the window for its width would force a layout. */
const FIRST_MEASURED_COUNT = 12;
const USUAL_LEAST_WIDTH = 36;

const rankOf = ({ placed }: Unit): number => (placed.item.navigatesBack ? -1 : placed.rank);

function inVisualOrder(units: Unit[]): Unit[] {
  return ZONES.flatMap((zone) =>
    units.filter((unit) => unit.zone === zone).sort((a, b) => rankOf(a) - rankOf(b)),
  );
}

export function createBar(name: BarName, container: HTMLElement, labels: () => BarLabels): Bar {
  const elements = createBarElements(name, container);
  const spec = BARS[name];
  const { row, zones } = elements;
  const glasses = ZONES.map((zone) => createGlass(zones[zone]));

  let ordered: Unit[] = [];
  let title: BarTitle | undefined;
  let measuredCount = FIRST_MEASURED_COUNT;
  let deferral = defer([], measuredCount);
  let hadBox = false;
  let metrics: BarMetrics = { gap: 0, innerGap: 0, padding: 0 };
  let fitTo: ((width: number) => BarFit<Unit>) | undefined;
  let applied: Arrangement<Unit> | undefined;
  /** The host that More comes before, when it is not the last of its zone. */
  let afterMore: HTMLElement | undefined;

  const withMore = (units: Unit[]): Unit[] => (self.plan.more ? [...units, self.plan.more] : units);
  const isDeferred = (unit: Unit): boolean => deferral.units.has(unit);
  // What always lives in More is never seen, and so never measured.
  const needsWidth = (unit: Unit): boolean =>
    unit.traits.width === undefined && (!unit.inMenu || unit.kind === "view") && !isDeferred(unit);

  function placeHosts(zone: Zone): void {
    const inZone = ordered.filter((unit) => unit.zone === zone);
    const hosts = [...new Set(inZone.map(({ placed }) => placed.item.host))];
    const { more } = self.plan;
    if (more?.zone === zone) {
      const index = afterMore ? hosts.indexOf(afterMore) : -1;
      hosts.splice(index < 0 ? hosts.length : index, 0, more.placed.item.host);
    }
    if (title?.zone === zone) hosts.splice(zone === "center" ? 0 : hosts.length, 0, title.slot);
    placeLast(zones[zone], hosts);
  }

  function placeMore(more: Unit, neighbours: Unit[]): void {
    const follower = neighbours[neighbours.indexOf(more) + 1]?.placed.item.host;
    if (follower === afterMore) return;
    afterMore = follower;
    placeHosts(more.zone);
  }

  function show(arrangement: Arrangement<Unit>, animates: boolean): void {
    const next = new Set(ZONES.flatMap((zone) => arrangement.zones[zone]));
    for (const unit of self.shown) if (!next.has(unit)) setShown(unit.node, false);
    for (const unit of next) setShown(unit.node, true);
    self.shown = [...next];

    const { more } = self.plan;
    if (more && next.has(more)) placeMore(more, arrangement.zones[more.zone]);

    ZONES.forEach((zone, index) =>
      glasses[index]?.draw(arrangement.zones[zone], metrics, animates),
    );
    if (spec.floatsCenter) placeStatus(elements, arrangement, metrics);
  }

  const self: Bar = {
    ...elements,
    plan: { name, units: [] },
    shown: [],

    prepare(plan, nextTitle, overflow) {
      self.plan = plan;
      title = nextTitle;
      ordered = inVisualOrder(plan.units);
      deferral = defer(plan.more && overflow !== "never" ? ordered : [], measuredCount);
      for (const unit of withMore(ordered)) {
        showHost(unit.placed.item);
        if (needsWidth(unit) || isDeferred(unit)) setShown(unit.node, !isDeferred(unit));
        if (isElement(unit.node)) setAttribute(unit.node, "data-grows", unit.traits.stretches);
        else setAttribute(unit.placed.item.host, "data-has-text", true);
      }
      ZONES.forEach(placeHosts);
      const hasControls = plan.units.length > 0;
      setAttribute(row, "role", hasControls && "toolbar");
      setAttribute(row, "aria-label", hasControls && labels()[spec.label]);
      setAttribute(row, "data-title-zone", title?.zone);
      setAttribute(row, "data-measuring", true);
    },

    measure(options) {
      hadBox = availableWidthOf(row) < Infinity;
      for (const unit of withMore(ordered)) {
        if (hadBox && needsWidth(unit)) unit.traits.width = widthOf(unit.node, row);
        unit.width = unit.traits.width ?? (hadBox && isDeferred(unit) ? DEFERRED_WIDTH : 0);
      }
      if (hadBox) metrics = readMetrics(zones.leading);
      // What its own styles hide takes no space, and has no row.
      const present = ordered.filter(({ traits, kind }) => traits.width !== 0 || kind === "spacer");
      const bar = spec.hasTitle ? "top" : "bottom";
      fitTo = createFitter(present, { ...options, bar, metrics, more: self.plan.more });
      applied = undefined;
      self.shown = withMore(present);
      return withMore(ordered).filter(({ traits, kind }) => {
        return traits.width !== undefined && !traits.stretches && kind !== "spacer";
      });
    },

    decide() {
      const available = availableWidthOf(row);
      const fit = (self.fit = fitTo?.(available));
      // With no box, as under `display: none` or in jsdom, everything shows.
      if (available === Infinity || !fit) return true;
      if (!hadBox) return false;
      if (deferral.holdsIn(fit.arrangement)) return true;
      measuredCount = Math.max(2 * measuredCount, Math.ceil(available / USUAL_LEAST_WIDTH));
      return false;
    },

    apply(animates) {
      if (!self.fit) return false;
      const { arrangement, scrolling } = self.fit;
      setAttribute(row, "data-measuring", false);
      setAttribute(row, "data-overfull", scrolling.length > 0);
      for (const zone of ZONES) {
        const stretches = arrangement.zones[zone].some(({ traits }) => traits.stretches);
        setAttribute(zones[zone], "data-stretches", stretches);
        setAttribute(zones[zone], "data-scrolls", scrolling.includes(zone));
        setAttribute(zones[zone], "data-empty", !arrangement.zones[zone].length);
      }
      if (arrangement === applied) return false;
      applied = arrangement;
      show(arrangement, animates);
      return true;
    },

    locate: (animates) => glasses.flatMap((glass) => glass.locate(animates) ?? []),
  };
  return self;
}
