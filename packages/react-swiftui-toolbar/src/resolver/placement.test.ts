import { describe, expect, test } from "vitest";
import {
  resolvePlacements,
  type ItemDeclaration,
  type Placement,
  type PlacementContext,
} from "./index.js";

const PLATFORMS = ["iphone", "ipad", "mac"] as const;

const place = (item: ItemDeclaration, context: PlacementContext) =>
  resolvePlacements([item], context)[0]!;
const locations = (item: ItemDeclaration, context: Partial<PlacementContext> = {}) =>
  PLATFORMS.map((platform) => place(item, { ...context, platform }).location);
const everywhere = (location: string) => [location, location, location];

describe("adaptive rules", () => {
  const TABLE: Record<Placement, string[]> = {
    automatic: everywhere("topTrailing"),
    topBarLeading: everywhere("topLeading"),
    navigationBarLeading: everywhere("topLeading"),
    topBarTrailing: everywhere("topTrailing"),
    navigationBarTrailing: everywhere("topTrailing"),
    topBarPinnedTrailing: everywhere("topTrailing"),
    navigation: everywhere("topLeading"),
    primaryAction: everywhere("topTrailing"),
    secondaryAction: ["more", "more", "topCenter"],
    principal: everywhere("topCenter"),
    title: everywhere("title"),
    subtitle: everywhere("subtitle"),
    largeTitle: everywhere("largeTitle"),
    largeSubtitle: everywhere("largeSubtitle"),
    cancellationAction: everywhere("topLeading"),
    confirmationAction: everywhere("topTrailing"),
    destructiveAction: everywhere("topTrailing"),
    status: ["bottomCenter", "bottomCenter", "topCenter"],
    bottomBar: everywhere("bottom"),
    keyboard: everywhere("keyboard"),
    accessoryBar: everywhere("accessory"),
    bottomOrnament: everywhere("ornament"),
  };

  test.each(Object.entries(TABLE))(
    "%s goes to %j on iphone, ipad and mac",
    (placement, expected) => {
      expect(locations({ placement: placement as Placement })).toEqual(expected);
    },
  );

  test("an item with no placement is automatic", () => {
    expect(place({}, { platform: "iphone" })).toMatchObject({
      placement: "automatic",
      rule: "placement",
    });
  });

  test.each(["sideways", "toString", ""])(
    "the unknown placement %j acts as automatic",
    (placement) => {
      expect(place({ placement: placement as Placement }, { platform: "iphone" })).toMatchObject({
        location: "topTrailing",
        rule: "unknownPlacement",
      });
    },
  );

  test("a customizable toolbar's automatic items go to the centre on ipad", () => {
    expect(locations({ customizable: true })).toEqual(["topTrailing", "topCenter", "topTrailing"]);
    expect(place({ customizable: true }, { platform: "ipad" }).rule).toBe("customizable");
  });

  test("navigation gives way to Back, except on mac", () => {
    expect(locations({ placement: "navigation" }, { showsBack: true })).toEqual([
      "topTrailing",
      "topTrailing",
      "topLeading",
    ]);
  });

  test.each(["editor", "browser"] as const)(
    "an ipad %s centres secondary actions",
    (toolbarRole) => {
      expect(locations({ placement: "secondaryAction" }, { toolbarRole })).toEqual([
        "more",
        "topCenter",
        "topCenter",
      ]);
    },
  );

  test("a mac sheet's footer reads destructive, cancel, confirm", () => {
    const items = (["confirmationAction", "cancellationAction", "destructiveAction"] as const).map(
      (placement) => ({ placement }),
    );
    const placed = resolvePlacements(items, { platform: "mac", inSheet: true });
    expect(placed.map(({ location, rank, rule }) => [location, rank, rule])).toEqual([
      ["footer", 2, "sheetFooter"],
      ["footer", 1, "sheetFooter"],
      ["footer", 0, "sheetFooter"],
    ]);
    expect(place(items[0]!, { platform: "ipad", inSheet: true }).location).toBe("topTrailing");
  });

  test("a pinned item ranks after its neighbours", () => {
    const [pinned, other] = resolvePlacements([{ placement: "topBarPinnedTrailing" }, {}], {
      platform: "ipad",
    });
    expect(pinned!.rank).toBeGreaterThan(other!.rank);
  });

  test("only the actions of a sheet, pinned items and the title placements never leave", () => {
    const staying = Object.keys(TABLE).filter(
      (placement) => place({ placement: placement as Placement }, { platform: "iphone" }).stays,
    );
    expect(staying).toEqual([
      ...["topBarPinnedTrailing", "principal", "title", "subtitle", "largeTitle", "largeSubtitle"],
      ...["cancellationAction", "confirmationAction"],
    ]);
  });

  test.each<[ItemDeclaration, number]>([
    [{}, 0],
    [{ visibilityPriority: "low" }, -1],
    [{ visibilityPriority: "high" }, 1],
    [{ visibilityPriority: 7.5 }, 7.5],
    [{ visibilityPriority: NaN }, 0],
    [{ placement: "primaryAction" }, 1],
    [{ placement: "primaryAction", visibilityPriority: "low" }, -1],
  ])("%j has priority %d", (item, priority) => {
    expect(place(item, { platform: "iphone" }).priority).toBe(priority);
  });
});

describe("strict rules", () => {
  const strict = (platform: PlacementContext["platform"], ...placements: Placement[]) =>
    resolvePlacements(
      placements.map((placement) => ({ placement })),
      { platform, rules: "strict" },
    );

  test("the first primary action is alone on its side", () => {
    const placed = strict(
      "iphone",
      "automatic",
      "primaryAction",
      "primaryAction",
      "topBarTrailing",
    );
    expect(placed.map(({ location }) => location)).toEqual([
      "hidden",
      "topTrailing",
      "hidden",
      "hidden",
    ]);
    expect(placed[2]!.rule).toBe("strictPrimaryAlone");
  });

  test("destructive and confirmation actions may share its side, and the other side is left alone", () => {
    const placed = strict(
      "ipad",
      "primaryAction",
      "destructiveAction",
      "confirmationAction",
      "topBarLeading",
    );
    expect(placed.map(({ location }) => location)).toEqual([
      ...everywhere("topTrailing"),
      "topLeading",
    ]);
  });

  test("with no primary action nothing is hidden", () => {
    expect(strict("iphone", "automatic", "topBarTrailing").map(({ location }) => location)).toEqual(
      ["topTrailing", "topTrailing"],
    );
  });

  test("on mac primary and confirmation actions lead, and there is no bottom bar", () => {
    const placed = strict(
      "mac",
      "primaryAction",
      "confirmationAction",
      "bottomBar",
      "topBarTrailing",
    );
    expect(placed.map(({ location, rule }) => [location, rule])).toEqual([
      ["topLeading", "strictMacLeads"],
      ["topLeading", "strictMacLeads"],
      ["hidden", "strictMacNoBottomBar"],
      ["topTrailing", "placement"],
    ]);
  });

  test("a mac sheet keeps its confirmation in the footer", () => {
    expect(
      place(
        { placement: "confirmationAction" },
        { platform: "mac", rules: "strict", inSheet: true },
      ).location,
    ).toBe("footer");
  });
});
