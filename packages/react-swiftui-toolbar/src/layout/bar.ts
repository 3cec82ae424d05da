import { isElement, setAttribute } from "../dom/elements.js";
import { activeElementNear, focus } from "../dom/focus.js";
import { placeLast } from "../dom/move.js";
import type { BarLabels } from "../environment/labels/bars.js";
import { menuCode } from "../menu/lazy.js";
import { standInFor } from "../registry/stand-in.js";
import type { BarMetrics } from "../resolver/control.js";
import { createFitter, type BarFit, type FitOptions } from "../resolver/fit.js";
import type { Arrangement } from "../resolver/schedule.js";
import type { Zone } from "../resolver/types.js";
import { createBarElements, ZONES, type BarElements } from "./bar-elements.js";
import { createGlass } from "./glass.js";
import { setShown, unpark } from "./hosts.js";
import { readMetrics, roomIn, widthOf } from "./measure.js";
import type { BarName, BarPlan } from "./plan.js";
import { createRovingFocus } from "./roving-focus.js";
import { placeStatus } from "./status.js";
import type { Unit } from "./units.js";

/** The inline title, which stands in a zone of the top bar. */
export interface BarTitle {
  slot: HTMLElement;
  zone: Zone;
}

type BarOptions = Pick<FitOptions<Unit>, "platform" | "overflow" | "title">;

/**
 * One bar. A layout takes all bars through these steps together, so that reads never follow writes
 * more often than they must. A resize needs only the last three.
 */
export interface Bar extends BarElements {
  plan: BarPlan;
  fit?: BarFit<Unit>;
  /** Writes: moves the items in, and reveals what has to be measured. */
  prepare: (plan: BarPlan, title: BarTitle | undefined) => void;
  /** Reads the widths that are not known yet. */
  measure: (options: BarOptions) => void;
  /** Reads the room, and decides what fits. */
  decide: () => void;
  /** Writes that decision. Returns whether other controls show than before. */
  apply: (animates: boolean) => boolean;
  /** Reads where the controls stand, and returns the writes that follow from it. */
  locate: (animates: boolean) => (() => void)[];
  /** Whether it was last measured while it had no box, as under `display: none`. */
  isUnmeasured: boolean;
  /** The elements that show and whose width is their own. */
  sized: () => Unit[];
  dispose: () => void;
}

const rankOf = ({ placed }: Unit): number => (placed.item.builtIn === "back" ? -1 : placed.rank);

function inStandingOrder(units: Unit[]): Unit[] {
  return ZONES.flatMap((zone) =>
    units.filter((unit) => unit.zone === zone).sort((a, b) => rankOf(a) - rankOf(b)),
  );
}

/** What always lives in More is never seen, and so never measured. */
const needsWidth = ({ traits, inMenu, kind }: Unit): boolean =>
  traits.width === undefined && (!inMenu || kind === "view");

export function createBar(name: BarName, container: HTMLElement, labels: () => BarLabels): Bar {
  const elements = createBarElements(name, container);
  const { row, zones } = elements;
  const glasses = ZONES.map((zone) => createGlass(zones[zone]));
  const roving = createRovingFocus(row);

  let standing: Unit[] = [];
  let title: BarTitle | undefined;
  let metrics: BarMetrics = { gap: 0, innerGap: 0, padding: 0 };
  let fitTo: ((width: number) => BarFit<Unit>) | undefined;
  let applied: Arrangement<Unit> | undefined;
  let shown: Unit[] = [];
  /** The host that More stands before, when it is not the last of its zone. */
  let afterMore: HTMLElement | undefined;

  const allUnits = (): Unit[] => (self.plan.more ? [...standing, self.plan.more] : standing);

  function placeHosts(zone: Zone): void {
    const hosts = [
      ...new Set(
        standing.filter((unit) => unit.zone === zone).map(({ placed }) => placed.item.host),
      ),
    ];
    const { more } = self.plan;
    if (more?.zone === zone) {
      const index = afterMore ? hosts.indexOf(afterMore) : -1;
      hosts.splice(index < 0 ? hosts.length : index, 0, more.placed.item.host);
    }
    if (title?.zone === zone) hosts.splice(zone === "center" ? 0 : hosts.length, 0, title.slot);
    placeLast(zones[zone], hosts);
  }

  function show(arrangement: Arrangement<Unit>, animates: boolean): void {
    const focused = activeElementNear(row);
    const next = ZONES.flatMap((zone) => arrangement.zones[zone]);
    const staying = new Set(next);
    for (const unit of shown) if (!staying.has(unit)) setShown(unit.node, false);
    for (const unit of next) setShown(unit.node, true);
    shown = next;

    const { more } = self.plan;
    if (more && staying.has(more)) {
      const neighbours = arrangement.zones[more.zone];
      const follower = neighbours[neighbours.indexOf(more) + 1]?.placed.item.host;
      if (follower !== afterMore) {
        afterMore = follower;
        placeHosts(more.zone);
      }
    }
    if (arrangement.folded.length || (more && staying.has(more))) menuCode.preload();

    ZONES.forEach((zone, index) =>
      glasses[index]?.draw(arrangement.zones[zone], metrics, animates),
    );
    if (name === "bottom") placeStatus(elements, arrangement, metrics);
    roving.update();
    if (focused && row.contains(focused) && standInFor(focused) !== focused)
      focus(standInFor(focused));
  }

  const self: Bar = {
    ...elements,
    plan: { name, units: [] },
    isUnmeasured: true,

    prepare(plan, nextTitle) {
      self.plan = plan;
      title = nextTitle;
      standing = inStandingOrder(plan.units);
      for (const unit of allUnits()) {
        unpark(unit.placed.item);
        if (needsWidth(unit)) setShown(unit.node, true);
        if (isElement(unit.node)) setAttribute(unit.node, "data-grows", unit.traits.stretches);
      }
      ZONES.forEach(placeHosts);
      const hasControls = plan.units.length > 0;
      setAttribute(row, "role", hasControls && "toolbar");
      setAttribute(row, "aria-label", hasControls && labels()[`${name}Bar`]);
      setAttribute(row, "data-measuring", true);
    },

    measure(options) {
      const isLaidOut = roomIn(row) < Infinity;
      self.isUnmeasured = !isLaidOut;
      for (const unit of allUnits()) {
        if (isLaidOut && needsWidth(unit)) unit.traits.width = widthOf(unit.node, row);
        unit.width = unit.traits.width ?? 0;
      }
      if (isLaidOut) metrics = readMetrics(zones.leading);
      // What its own styles hide takes no room, and has no row.
      const present = standing.filter(
        ({ traits, kind }) => traits.width !== 0 || kind === "spacer",
      );
      const { more } = self.plan;
      fitTo = createFitter(present, {
        ...options,
        bar: name === "top" ? name : "bottom",
        metrics,
        more,
      });
      applied = undefined;
      shown = more ? [...present, more] : present;
    },

    decide() {
      self.fit = fitTo?.(roomIn(row));
    },

    apply(animates) {
      if (!self.fit) return false;
      const { arrangement, scrolling } = self.fit;
      setAttribute(row, "data-measuring", false);
      for (const zone of ZONES) {
        setAttribute(zones[zone], "data-scrolls", scrolling.includes(zone));
        setAttribute(zones[zone], "data-empty", !arrangement.zones[zone].length);
      }
      if (arrangement === applied) return false;
      applied = arrangement;
      show(arrangement, animates);
      return true;
    },

    locate: (animates) => glasses.map((glass) => glass.locate(animates)),

    sized: () =>
      allUnits().filter(({ node, traits, kind }) => {
        return isElement(node) && !node.hidden && !traits.stretches && kind !== "spacer";
      }),

    dispose() {
      roving.dispose();
      elements.bar.remove();
    },
  };
  return self;
}
