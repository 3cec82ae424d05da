import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { editCustomization, mergeCustomization, parseCustomization } from "./index.js";

const RUNS = { seed: 20_26, numRuns: 400 };
const IDS = [..."abcdefghij"];

const stored = (...items) => ({ version: 1, items });
const named = (ids) => [...ids].map((id) => ({ id }));
const idOf = ({ item, entry }) => item?.id ?? entry?.id;
const showing = (declared, customization) =>
  mergeCustomization(declared, customization)
    .filter(({ isHidden }) => !isHidden)
    .map((each) => (each.item ? (each.item.id ?? "?") : "_"))
    .join("");

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const placements = fc.constantFrom(undefined, "topBarTrailing", "bottomBar");
const declarations = fc.array(
  fc.record({
    id: maybe(fc.constantFrom(...IDS)),
    placement: placements,
    customizationBehavior: fc.constantFrom(undefined, "default", "reorderable", "disabled"),
    defaultHidden: maybe(fc.boolean()),
  }),
);
const customizations = fc
  .uniqueArray(
    fc.oneof(
      fc.record({ id: fc.constantFrom(...IDS), hidden: maybe(fc.boolean()) }),
      fc.record({
        id: fc.constantFrom("s1", "s2", "s3"),
        spacer: fc.constantFrom("fixed", "flexible"),
        placement: placements,
      }),
    ),
    { selector: ({ id }) => id },
  )
  .map((items) => stored(...items));
const edits = fc.oneof(
  fc.record({ type: fc.constantFrom("show", "hide"), id: fc.constantFrom(...IDS) }),
  fc.record({ type: fc.constant("reorder"), ids: fc.shuffledSubarray([...IDS, "s1", "s2"]) }),
  fc.record({
    type: fc.constant("addSpacer"),
    size: fc.constant("fixed"),
    after: fc.constantFrom(...IDS),
  }),
);

const forAll = (...arbitrariesAndCheck) => fc.assert(fc.property(...arbitrariesAndCheck), RUNS);

describe("merging", () => {
  test("a new item appears at its declared place", () => {
    const customization = stored(...named("ba"));
    expect(showing(named("nab"), customization)).toBe("nba");
    expect(showing(named("anb"), customization)).toBe("bna");
    expect(showing(named("abn"), customization)).toBe("ban");
  });

  test("an added spacer pushes no item past a locked one", () => {
    const locked = { id: "L", customizationBehavior: "disabled" };
    const spacer = { id: "s", spacer: "fixed" };
    const [a, b] = named("ab");
    expect(showing([a, b, locked], stored(a, spacer, b))).toBe("a_bL");
    expect(showing([a, b, locked], stored(a, b, spacer))).toBe("ab_L");
    expect(showing([locked, a, b], stored(spacer, a, b))).toBe("L_ab");
  });

  test("without a customization the order is the declared one", () => {
    forAll(declarations, (declared) => {
      expect(mergeCustomization(declared, null).map(({ item }) => item)).toEqual(declared);
    });
  });

  test("each declared item and each added spacer comes out once", () => {
    forAll(declarations, customizations, (declared, customization) => {
      const merged = mergeCustomization(declared, customization);
      const spacers = customization.items.filter(({ spacer }) => spacer);
      expect(merged).toHaveLength(declared.length + spacers.length);
      const sources = merged.map(({ item, entry }) => item ?? entry);
      for (const each of [...declared, ...spacers]) expect(sources).toContain(each);
    });
  });

  test("new, locked and id-less items keep their places; the rest follow the stored order", () => {
    forAll(declarations, customizations, (declared, customization) => {
      const merged = mergeCustomization(declared, customization);
      const items = merged.flatMap(({ item }) => item ?? []);
      const order = customization.items.map(({ id }) => id);
      declared.forEach((item, index) => {
        const stays = !order.includes(item.id) || item.customizationBehavior === "disabled";
        if (stays) expect(items[index]).toBe(item);
      });
      const ranks = merged.map(({ entry }) => order.indexOf(entry?.id)).filter((rank) => rank >= 0);
      expect(ranks).toEqual(ranks.toSorted((a, b) => a - b));
    });
  });

  test("only a removable item is hidden: by the person's choice, else by defaultHidden", () => {
    forAll(declarations, customizations, (declared, customization) => {
      for (const { item, isHidden } of mergeCustomization(declared, customization)) {
        const holder = declared.find(
          (each) => each.id === item?.id && each.customizationBehavior !== "disabled",
        );
        const isRemovable =
          item?.id !== undefined && item === holder && item.customizationBehavior !== "reorderable";
        const choice = customization.items.find(({ id }) => id === item?.id)?.hidden;
        expect(!!isHidden).toBe(isRemovable && !!(choice ?? item.defaultHidden));
      }
    });
  });
});

describe("editing", () => {
  test("adds, removes and reorders", () => {
    const declared = [...named("ab"), { id: "c", defaultHidden: true }];
    const steps = [
      [{ type: "show", id: "c" }, "abc"],
      [{ type: "addSpacer", size: "fixed", after: "c" }, "abc_"],
      [{ type: "reorder", ids: ["c", "added-spacer:1", "a", "b"] }, "c_ab"],
      [{ type: "hide", id: "a" }, "c_b"],
      [{ type: "hide", id: "added-spacer:1" }, "cb"],
      [{ type: "show", id: "a" }, "cab"],
    ];
    let customization = null;
    for (const [edit, expected] of steps) {
      customization = editCustomization(declared, customization, edit);
      expect(showing(declared, customization)).toBe(expected);
    }
  });

  test("an item that was away during an edit comes back as it was left", () => {
    const before = stored({ id: "c" }, { id: "x", hidden: true }, ...named("ab"));
    const after = editCustomization(named("ab"), before, { type: "reorder", ids: ["b", "a"] });
    expect(showing(named("abcx"), after)).toBe("cba");
  });

  test("no edit loses an unknown id, doubles an id, or gives what cannot be read back", () => {
    forAll(declarations, customizations, fc.array(edits), (declared, first, list) => {
      const last = list.reduce((each, edit) => editCustomization(declared, each, edit), first);
      const unknown = first.items.filter(({ id }) => !declared.some((item) => item.id === id));
      expect(last.items).toEqual(expect.arrayContaining(unknown));
      expect(new Set(last.items.map(({ id }) => id)).size).toBe(last.items.length);
      expect(parseCustomization(JSON.stringify(last))).toEqual(last);
    });
  });

  test("showing or hiding an item moves none", () => {
    forAll(declarations, customizations, fc.constantFrom(...IDS), (declared, before, id) => {
      const after = editCustomization(declared, before, { type: "hide", id });
      const order = (each) => mergeCustomization(declared, each).flatMap(({ item }) => item ?? []);
      expect(order(after)).toEqual(order(before));
    });
  });

  test("a reorder gives the order asked for, and moves no other item", () => {
    forAll(declarations, customizations, fc.gen(), (declared, before, generate) => {
      const merged = mergeCustomization(declared, before);
      const ids = generate(fc.shuffledSubarray, merged.filter(({ entry }) => entry).map(idOf));
      const after = mergeCustomization(
        declared,
        editCustomization(declared, before, { type: "reorder", ids }),
      );
      const isMoved = ({ entry }) => ids.includes(entry?.id);
      expect(after.filter(isMoved).map(idOf)).toEqual(ids);
      const others = (list) =>
        list.filter(({ item }) => item).map((each) => (isMoved(each) ? null : each.item));
      expect(others(after)).toEqual(others(merged));
    });
  });
});

describe("the stored format", () => {
  // What people have in storage today: this text has to go on meaning the same.
  const VERSION_1 =
    '{"version":1,"items":[{"id":"b"},{"id":"added-spacer:1","spacer":"flexible","placement":"bottomBar"},' +
    '{"id":"gone"},{"id":"c","hidden":false},{"id":"a","hidden":true}]}';
  const declared = [...named("ab"), { id: "c", defaultHidden: true }].map((item) => {
    return { ...item, placement: "bottomBar" };
  });

  test("version 1 is read, and written as it was", () => {
    const customization = parseCustomization(VERSION_1);
    expect(showing(declared, customization)).toBe("b_c");
    const again = editCustomization(declared, customization, { type: "hide", id: "a" });
    expect(JSON.stringify(again)).toBe(VERSION_1);
  });

  test.each([
    ["cut short", VERSION_1.slice(0, -3)],
    ["null", "null"],
    ["a list", "[]"],
    ["newer", '{"version":2,"items":[]}'],
    ["without items", '{"version":1}'],
    ["items that are no list", '{"version":1,"items":"ab"}'],
    ["an entry that is null", '{"version":1,"items":[null]}'],
    ["a number for an id", '{"version":1,"items":[{"id":1}]}'],
    ["text for hidden", '{"version":1,"items":[{"id":"a","hidden":"no"}]}'],
    ["an unknown spacer", '{"version":1,"items":[{"id":"a","spacer":"wide"}]}'],
    ["an object for a placement", '{"version":1,"items":[{"id":"a","placement":{}}]}'],
  ])("is refused when %s", (_, text) => {
    expect(parseCustomization(text)).toBeNull();
  });

  test("is read up to 100 KB and no further", () => {
    expect(parseCustomization(VERSION_1.padEnd(100_000))).not.toBeNull();
    expect(parseCustomization(VERSION_1.padEnd(100_001))).toBeNull();
  });
});
