import { sumWithGaps } from "./capsules.js";
import type { BarControl, BarMetrics } from "./control.js";
import { createSchedule, overflowOrder, type Arrangement, type Schedule } from "./schedule.js";
import type { OverflowMode, Platform, Rule, Zone } from "./types.js";
import { ZONES } from "./zones.js";

export interface FitOptions<Control> {
  bar: "top" | "bottom";
  platform: Platform;
  /** @default "automatic" */
  overflow?: OverflowMode;
  metrics: BarMetrics;
  /** The More button. In a bar without one nothing overflows. */
  more?: Control;
  /** The inline title at its full width, and whether a large one shows until it is scrolled away. */
  title?: { width: number; zone: Zone; isLarge?: boolean };
}

export interface BarFit<Control> {
  /** The same object for every width at which the same controls show. */
  arrangement: Arrangement<Control>;
  /** The zones that are too long although nothing more can overflow. */
  scrolling: Zone[];
  /** The rule that took a control out of the bar, if one did. */
  ruleFor: (control: BarControl) => Rule | undefined;
}

const LEAST_TITLE_WIDTH = 80;
/** Browsers lay out in 1/64 px, so a sum of widths may miss an exact fit by a hair. */
const TOLERANCE = 0.1;

/** What `overflow="single"` takes out: all but the last to overflow on each side. */
function allButOnePerSide<Control extends BarControl>(
  controls: readonly Control[],
  order: readonly Control[],
): Control[] {
  return (["leading", "trailing"] as const).flatMap((side) => {
    const candidates = order.filter(({ zone, inMenu }) => zone === side && !inMenu);
    const isTaken = controls.some(({ zone, kind, stays }) => {
      return zone === side && kind === "control" && stays;
    });
    return isTaken ? candidates : candidates.slice(0, -1);
  });
}

function titleWidth({ title, platform }: FitOptions<unknown>, barWidth: number): number {
  if (!title || (title.isLarge && platform === "iphone")) return 0;
  const share = platform === "ipad" && title.zone === "center" ? barWidth / 3 : 0;
  return Math.min(title.width, Math.max(LEAST_TITLE_WIDTH, share));
}

/**
 * Prepares to fit one bar, whose `controls` are in the order in which they are placed. The function that
 * it returns gives the bar at a width, whatever widths came before.
 */
export function createFitter<Control extends BarControl>(
  controls: readonly Control[],
  options: FitOptions<Control>,
): (width: number) => BarFit<Control> {
  const { bar, platform, overflow, metrics, more, title } = options;
  const order = overflowOrder(controls).filter(
    ({ kind, inMenu }) => more || (inMenu && kind === "divider"),
  );
  const isSingle = overflow === "single" && platform === "iphone" && bar === "top";
  const surplus = new Set<BarControl>(isSingle ? allButOnePerSide(controls, order) : []);

  const scheduleWithout = (
    isGone: (control: Control) => boolean,
    side?: Zone,
  ): Schedule<Control> => {
    const hasOverflowed = (control: Control): boolean =>
      !!control.inMenu || surplus.has(control) || isGone(control);
    const mayOverflow = (control: Control): boolean =>
      overflow !== "never" && !hasOverflowed(control) && (!side || control.zone === side);
    return createSchedule(
      controls,
      order.filter(hasOverflowed),
      order.filter(mayOverflow),
      more,
      metrics,
    );
  };
  const schedule = scheduleWithout(() => false);
  const staysCentered = platform === "ipad" && title?.zone === "center";
  const leadingSchedule = staysCentered && scheduleWithout(() => false, "leading");

  return (width) => {
    const reserved = titleWidth(options, width);
    const widthOf = ({ widths }: Arrangement<Control>, zone: Zone): number =>
      sumWithGaps([widths[zone], zone === title?.zone ? reserved : 0], metrics.gap);
    const fits = (candidate: Arrangement<Control>): boolean => {
      const widths = ZONES.map((zone) => widthOf(candidate, zone));
      return sumWithGaps(widths, metrics.gap) <= width + TOLERANCE;
    };

    let arrangement: Arrangement<Control>;
    if (leadingSchedule) {
      const narrowest = schedule(() => false);
      // A side that is too long even when bare may push the title aside, and no further.
      const clearsTitle = (candidate: Arrangement<Control>, side: Zone, beside = candidate) =>
        candidate.widths[side] <=
        Math.max((width - widthOf(beside, "center")) / 2 - metrics.gap, narrowest.widths[side]);
      // Trailing controls gain nothing by overflowing for a long leading side, so it goes first.
      const trimmed = leadingSchedule((each) => clearsTitle(each, "leading", narrowest));
      const gone = new Set(trimmed.overflowed.filter(({ inMenu }) => !inMenu));
      const highest = Math.max(...[...gone].map(({ priority = 0 }) => priority));
      const rest = gone.size
        ? scheduleWithout((control) => gone.has(control) || (control.priority ?? 0) < highest)
        : schedule;
      arrangement = rest(
        (each) => fits(each) && clearsTitle(each, "leading") && clearsTitle(each, "trailing"),
      );
    } else {
      arrangement = schedule(fits);
    }

    const { widths, overflowed, folded } = arrangement;
    const longEnough = Math.min(width / 3, Math.max(...Object.values(widths)));
    const isLong = (zone: Zone): boolean => widths[zone] > 0 && widths[zone] >= longEnough;
    return {
      arrangement,
      // The title gives up even its minimum width before a zone has to scroll.
      scrolling:
        sumWithGaps(Object.values(widths), metrics.gap) <= width + TOLERANCE
          ? []
          : ZONES.filter(isLong),
      ruleFor(control) {
        if (folded.some((each) => each === control)) return "folded";
        if (!overflowed.some((each) => each === control)) return;
        return control.inMenu ? "alwaysInMenu" : surplus.has(control) ? "single" : "noRoom";
      },
    };
  };
}
