import { describe, expect, test } from "vitest";
import {
  createFitter,
  menuSections,
  splitIntoRuns,
  type BarControl,
  type FitOptions,
} from "./index.js";

type Named = BarControl & { name: string };

const metrics = { gap: 12, innerGap: 6, padding: 4 };
const icon = (name: string, rest: Partial<BarControl> = {}): Named => {
  return { name, kind: "control", capsule: "icon", zone: "trailing", width: 44, ...rest };
};
const icons = (names: string, rest?: Partial<BarControl>) =>
  [...names].map((name) => icon(name, rest));
const spacer = icon("_", { kind: "spacer", capsule: "none", width: 0 });
const more = icon("…");
const spell = (controls: Named[]) => controls.map(({ name }) => name).join("");
/** The width of so many icons in one capsule. */
const capsuleOf = (count: number) => count * 50 + 2;

function fit(controls: Named[], width: number, options: Partial<FitOptions<Named>> = {}) {
  const result = createFitter(controls, {
    bar: "top",
    platform: "iphone",
    metrics,
    more,
    ...options,
  })(width);
  const { zones, overflowed, folded } = result.arrangement;
  const bar = spell([...zones.leading, ...zones.center, ...zones.trailing]);
  return { ...result, bar, menu: spell(overflowed), folded: spell(folded) };
}

describe("automatic overflow", () => {
  test("with exactly the space for all there is no More, and with a pixel less More counts too", () => {
    expect(fit(icons("abcd"), capsuleOf(4))).toMatchObject({ bar: "abcd", menu: "" });
    expect(fit(icons("abcd"), capsuleOf(4) - 1)).toMatchObject({ bar: "ab…", menu: "cd" });
  });

  test("a group leaves one control at a time", () => {
    expect(fit(icons("abcdef", { group: 1 }), capsuleOf(4)).bar).toBe("abc…");
  });

  test("the lowest priority leaves first, and among equals the trailing one", () => {
    const controls = [
      icon("a", { priority: -1 }),
      icon("b"),
      icon("c"),
      icon("d", { priority: 1 }),
    ];
    expect(fit(controls, capsuleOf(3))).toMatchObject({ bar: "bd…", menu: "ac" });
    expect(fit(controls, capsuleOf(3)).ruleFor(controls[0]!)).toBe("noRoom");
    expect(fit(controls, capsuleOf(3)).ruleFor(controls[1]!)).toBeUndefined();
  });

  test("one More serves both sides", () => {
    const controls = [...icons("ab", { zone: "leading" }), ...icons("cd")];
    expect(fit(controls, 100)).toMatchObject({ bar: "a…", menu: "bcd" });
  });

  test("More is placed inside a closing run of controls that never leave", () => {
    const controls = [
      ...icons("ab"),
      icon("K", { stays: true }),
      icon("c"),
      icon("L", { stays: true }),
    ];
    expect(fit(controls, capsuleOf(4)).bar).toBe("a…KL");
  });

  test("a labelled group folds, and then leaves", () => {
    const fold = icon("F", { kind: "fold" });
    const controls = [icon("a"), icon("b"), fold, ...icons("xyz", { foldsInto: fold })];
    expect(fit(controls, capsuleOf(5))).toMatchObject({ bar: "abxyz", folded: "" });
    expect(fit(controls, capsuleOf(4))).toMatchObject({ bar: "abF", folded: "xyz", menu: "" });
    expect(fit(controls, capsuleOf(2))).toMatchObject({ bar: "a…", folded: "xyz", menu: "bF" });
  });

  test("a view stays while the controls leave, and then its zone scrolls", () => {
    const controls = [icon("V", { kind: "view", capsule: "own", width: 200 }), ...icons("ab")];
    expect(fit(controls, 260)).toMatchObject({ bar: "V…", scrolling: [] });
    expect(fit(controls, 220)).toMatchObject({ bar: "V…", scrolling: ["trailing"] });
  });

  test("a secondary action is in More at any width", () => {
    const secondary = icon("s", { inMenu: true });
    const result = fit([icon("a"), secondary], 2000);
    expect(result).toMatchObject({ bar: "a…", menu: "s" });
    expect(result.ruleFor(secondary)).toBe("alwaysInMenu");
  });

  test("a divider alone makes no More", () => {
    expect(fit([...icons("ab"), icon("|", { kind: "divider", width: 1 })], capsuleOf(2)).bar).toBe(
      "ab",
    );
  });
});

describe("the title", () => {
  const controls = [icon("L", { zone: "leading" }), ...icons("0123456789")];
  const title = { width: 120, zone: "center", isLarge: true } as const;

  test("reserves nothing under a large title on iphone", () => {
    expect(fit(controls, 390 - 32, { title }).bar).toBe("L01234…");
  });

  test("keeps 80 px when inline, or its own width if that is less", () => {
    const available = 44 + 12 + 80 + 12 + capsuleOf(4);
    const inline = { ...title, isLarge: false };
    expect(fit(controls, available, { title: inline }).bar).toBe("L012…");
    expect(fit(controls, available - 1, { title: inline }).bar).toBe("L01…");
    expect(fit(controls, available - 40, { title: { ...inline, width: 40 } }).bar).toBe("L012…");
  });

  test("gives up those 80 px before a zone scrolls", () => {
    const staying = [icon("L", { zone: "leading", stays: true }), icon("T", { stays: true })];
    const inline = { title: { ...title, isLarge: false } };
    expect(fit(staying, 100, inline).scrolling).toEqual([]);
    expect(fit(staying, 99, inline).scrolling).toEqual(["leading", "trailing"]);
  });

  test("keeps its centred place on ipad", () => {
    expect(fit(controls, 820 - 32, { title, platform: "ipad" }).bar).toBe("L01234…");
  });

  test("sends no trailing control away on account of a long leading side on ipad", () => {
    const lopsided = [...icons("0123456789", { zone: "leading" }), icon("T")];
    expect(fit(lopsided, 820 - 32, { title, platform: "ipad" }).bar).toBe("012345T…");
  });

  test("leaves space for all ten on a wide mac", () => {
    expect(
      fit(controls, 1200 - 24, { title: { ...title, zone: "leading" }, platform: "mac" }).menu,
    ).toBe("");
  });
});

describe("the other modes", () => {
  const controls = [...icons("ab", { zone: "leading" }), icon("c"), icon("d", { priority: 1 })];

  test("single keeps one on each side of an iphone's top bar", () => {
    const result = fit(controls, 2000, { overflow: "single" });
    expect(result).toMatchObject({ bar: "ad…", menu: "bc" });
    expect(result.ruleFor(controls[1]!)).toBe("single");
  });

  test("single counts a control that never leaves as that side's one", () => {
    expect(fit([icon("a"), icon("K", { stays: true })], 2000, { overflow: "single" }).bar).toBe(
      "…K",
    );
  });

  test("single is automatic elsewhere", () => {
    expect(fit(controls, 2000, { overflow: "single", platform: "ipad" }).bar).toBe("abcd");
    expect(fit(controls, 2000, { overflow: "single", bar: "bottom" }).bar).toBe("abcd");
  });

  test("never scrolls the long zone instead", () => {
    const result = fit([icon("L", { zone: "leading" }), ...icons("abcdefgh")], 300, {
      overflow: "never",
    });
    expect(result).toMatchObject({ bar: "Labcdefgh", scrolling: ["trailing"] });
  });
});

describe("capsules", () => {
  const runs = (...controls: Named[]) => splitIntoRuns(controls).map(spell);

  test("neighbouring icons share one, and any spacer ends it", () => {
    expect(runs(...icons("ab"), spacer, icon("c"))).toEqual(["ab", "c"]);
  });

  test("text buttons share one only in a group", () => {
    expect(runs(...icons("AB", { capsule: "text" }), icon("c"))).toEqual(["A", "B", "c"]);
    expect(runs(...icons("AB", { capsule: "text", group: 1 }), icon("c", { group: 1 }))).toEqual([
      "ABc",
    ]);
  });

  test.each(["own", "none"] as const)(
    "a control whose capsule is %s ends a run, even in a group",
    (capsule) => {
      expect(
        runs(icon("a", { group: 1 }), icon("X", { capsule, group: 1 }), icon("b", { group: 1 })),
      ).toEqual(["a", "X", "b"]);
    },
  );
});

test("More has a separator where a spacer or a group's edge was", () => {
  const declared = [...icons("ab"), spacer, icon("c"), ...icons("de", { group: 1 }), icon("f")];
  const overflowed = declared.filter(({ name }) => "bcdef".includes(name));
  expect(menuSections(declared, overflowed).map(spell)).toEqual(["b", "c", "de", "f"]);
});
