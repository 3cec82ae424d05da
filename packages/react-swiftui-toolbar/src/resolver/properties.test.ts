import fc from "fast-check";
import { expect, test } from "vitest";
import {
  createFitter,
  resolvePlacements,
  rowWidth,
  type Arrangement,
  type BarControl,
  type FitOptions,
  type Placement,
} from "./index.js";

const RUNS = { seed: 26, numRuns: 500 };
const ZONES = ["leading", "center", "trailing"] as const;
const metrics = { gap: 12, innerGap: 6, padding: 4 };
const more: BarControl = { kind: "control", capsule: "icon", zone: "trailing", width: 44 };

const platform = fc.constantFrom("iphone", "ipad", "mac");
const width = fc.integer({ min: 100, max: 1300 });

/** An item is one control, view or spacer, or a labelled group. */
const item = fc
  .record({
    kind: fc.constantFrom("control", "control", "control", "control", "view", "spacer", "fold"),
    capsule: fc.constantFrom("icon", "icon", "text", "own", "none"),
    zone: fc.constantFrom(...ZONES),
    width: fc.integer({ min: 44 * 64, max: 160 * 64 }).map((sixtyFourths) => sixtyFourths / 64),
    priority: fc.integer({ min: -2, max: 2 }),
    role: fc.constantFrom("", "", "", "", "stays", "inMenu"),
  })
  .map(({ role, ...drawn }): BarControl[] => {
    const control: BarControl = { ...drawn, inMenu: role === "inMenu" };
    if (drawn.kind === "spacer") return [{ ...control, capsule: "none", width: 0 }];
    if (drawn.kind !== "fold") return [{ ...control, stays: role === "stays" }];
    const members = [1, 2, 3, 4].map((): BarControl => ({
      ...control,
      kind: "control",
      foldsInto: control,
    }));
    return [control, ...members];
  });

const bar = fc
  .array(item, { maxLength: 14 })
  .map((items) => ZONES.flatMap((zone) => items.flat().filter((each) => each.zone === zone)));

const options = fc.record({
  bar: fc.constant("top"),
  platform,
  metrics: fc.constant(metrics),
  more: fc.constant(more),
  title: fc.option(
    fc.record({
      width: fc.integer({ min: 20, max: 400 }),
      zone: fc.constantFrom("leading", "center"),
      isLarge: fc.boolean(),
    }),
    { nil: undefined },
  ),
}) as fc.Arbitrary<FitOptions<BarControl>>;

const showing = ({ zones }: Arrangement<BarControl>) =>
  ZONES.flatMap((zone) => zones[zone]).filter((each) => each !== more);
const couldLeave = ({ kind, stays }: BarControl) =>
  (kind === "control" || kind === "fold") && !stays;

test("adaptive rules give every item one visible place, and keep their order", () => {
  const placement = fc.constantFrom<Placement>(
    ...([
      "automatic",
      "topBarLeading",
      "topBarTrailing",
      "topBarPinnedTrailing",
      "navigation",
      "primaryAction",
    ] as const),
    ...([
      "secondaryAction",
      "principal",
      "title",
      "cancellationAction",
      "confirmationAction",
      "destructiveAction",
    ] as const),
    ...(["status", "bottomBar", "keyboard", "accessoryBar", "bottomOrnament"] as const),
  );
  const items = fc.array(fc.record({ placement, customizable: fc.boolean() }));
  const context = fc.record({
    platform,
    showsBack: fc.boolean(),
    inSheet: fc.boolean(),
    toolbarRole: fc.constantFrom("automatic", "editor"),
  });
  fc.assert(
    fc.property(items, context, (items, context) => {
      const placed = resolvePlacements(items, context);
      expect(placed.map(({ item }) => items.indexOf(item))).toEqual([...items.keys()]);
      expect(placed.filter(({ location }) => location === "hidden")).toEqual([]);
    }),
    RUNS,
  );
});

test("in every mode each control is in exactly one place, in order, and can be reached", () => {
  fc.assert(
    fc.property(
      bar,
      options,
      fc.constantFrom("automatic", "single", "never"),
      width,
      (controls, options, overflow, width) => {
        const { arrangement } = createFitter(controls, { ...options, overflow })(width);
        const { overflowed, folded } = arrangement;
        const places = [showing(arrangement), overflowed, folded];
        const countOf = (control: BarControl) =>
          places.flat().filter((each) => each === control).length;

        for (const control of controls) {
          const isUnusedFold =
            control.kind === "fold" && !folded.some(({ foldsInto }) => foldsInto === control);
          expect(countOf(control)).toBe(isUnusedFold ? 0 : 1);
        }
        for (const place of places) {
          const order = place.map((control) => controls.indexOf(control));
          expect(order).toEqual(order.toSorted((a, b) => a - b));
        }
        expect(arrangement.zones.trailing.includes(more)).toBe(overflowed.length > 0);
        expect(overflowed.filter((control) => !couldLeave(control))).toEqual([]);
      },
    ),
    RUNS,
  );
});

test("what shows fits, unless nothing more can overflow", () => {
  fc.assert(
    fc.property(bar, options, width, (controls, options, width) => {
      const { arrangement, scrolling } = createFitter(controls, options)(width);
      const { title, platform } = options;
      const titleWidth =
        !title || (title.isLarge && platform === "iphone") ? 0 : Math.min(80, title.width);
      const widths = [
        ...ZONES.map((zone) => rowWidth(arrangement.zones[zone], metrics)),
        titleWidth,
      ].filter(Boolean);
      const total = widths.reduce((sum, each) => sum + each + metrics.gap, -metrics.gap);
      if (total <= width + 0.1) return;
      expect(showing(arrangement).filter(couldLeave)).toEqual([]);
      const withoutTitle = titleWidth ? total - titleWidth - metrics.gap : total;
      expect(scrolling.length > 0).toBe(withoutTitle > width + 0.1);
    }),
    RUNS,
  );
});

test("no control leaves for lack of space while one of lower priority that could leave stays", () => {
  fc.assert(
    fc.property(bar, options, width, (controls, options, width) => {
      const { arrangement, ruleFor } = createFitter(controls, options)(width);
      const priorities = (each: BarControl[]) => each.map(({ priority = 0 }) => priority);
      const gone = arrangement.overflowed.filter((control) => ruleFor(control) === "noRoom");
      const staying = showing(arrangement).filter(couldLeave);
      expect(Math.max(...priorities(gone))).toBeLessThanOrEqual(Math.min(...priorities(staying)));
    }),
    RUNS,
  );
});

test("a width gives the same bar whatever widths came before", () => {
  fc.assert(
    fc.property(
      bar,
      options,
      fc.array(width, { maxLength: 5 }),
      width,
      (controls, options, earlier, width) => {
        const used = createFitter(controls, options);
        earlier.forEach((each) => used(each));
        expect(used(width).arrangement).toEqual(createFitter(controls, options)(width).arrangement);
      },
    ),
    RUNS,
  );
});
