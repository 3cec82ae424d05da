import type {
  ItemLocation,
  Placement,
  Platform,
  Rule,
  Rules,
  ToolbarRole,
  VisibilityPriority,
} from "./types.js";

export interface ItemDeclaration {
  /** An unknown placement acts as `automatic`. */
  placement?: Placement;
  visibilityPriority?: VisibilityPriority;
  /** Whether the item stands in a toolbar with an `id`. */
  customizable?: boolean;
}

export interface PlacementContext {
  platform: Platform;
  rules?: Rules;
  toolbarRole?: ToolbarRole;
  showsBack?: boolean;
  inSheet?: boolean;
}

export interface PlacedItem<Item extends ItemDeclaration = ItemDeclaration> {
  item: Item;
  placement: Placement;
  location: ItemLocation;
  /** Items of one location stand in order of rank, and then as declared. */
  rank: number;
  priority: number;
  /** Whether it never leaves for the More menu. */
  stays: boolean;
  rule: Rule;
}

type Outcome = [location: ItemLocation, rule: Rule];

const LOCATIONS: Record<Placement, ItemLocation> = {
  automatic: "topTrailing",
  topBarLeading: "topLeading",
  navigationBarLeading: "topLeading",
  topBarTrailing: "topTrailing",
  navigationBarTrailing: "topTrailing",
  topBarPinnedTrailing: "topTrailing",
  navigation: "topLeading",
  primaryAction: "topTrailing",
  secondaryAction: "more",
  principal: "topCenter",
  title: "title",
  subtitle: "subtitle",
  largeTitle: "largeTitle",
  largeSubtitle: "largeSubtitle",
  cancellationAction: "topLeading",
  confirmationAction: "topTrailing",
  destructiveAction: "topTrailing",
  status: "bottomCenter",
  bottomBar: "bottom",
  keyboard: "keyboard",
  accessoryBar: "accessory",
  bottomOrnament: "ornament",
};

const FOOTER_ORDER: Placement[] = ["destructiveAction", "cancellationAction", "confirmationAction"];

const STAYING: Placement[] = [
  "cancellationAction",
  "confirmationAction",
  "topBarPinnedTrailing",
  "principal",
  "title",
  "subtitle",
  "largeTitle",
  "largeSubtitle",
];

const YIELDING_TO_PRIMARY: Placement[] = [
  "primaryAction",
  "topBarTrailing",
  "navigationBarTrailing",
  "automatic",
];

function locateOnMac(placement: Placement, context: PlacementContext): Outcome | undefined {
  if (context.inSheet && FOOTER_ORDER.includes(placement)) return ["footer", "sheetFooter"];
  if (placement === "secondaryAction" || placement === "status") return ["topCenter", "placement"];
  if (context.rules !== "strict") return;
  if (placement === "bottomBar") return ["hidden", "strictMacNoBottomBar"];
  if (placement === "primaryAction" || placement === "confirmationAction") {
    return ["topLeading", "strictMacLeads"];
  }
}

function locateOnTouch(
  placement: Placement,
  { customizable }: ItemDeclaration,
  { platform, showsBack, toolbarRole = "automatic" }: PlacementContext,
): Outcome | undefined {
  if (placement === "navigation" && showsBack) return ["topTrailing", "backShowing"];
  if (platform !== "ipad") return;
  if (placement === "automatic" && customizable) return ["topCenter", "customizable"];
  if (placement === "secondaryAction" && toolbarRole !== "automatic") {
    return ["topCenter", "toolbarRole"];
  }
}

function priorityOf(placement: Placement, priority?: VisibilityPriority): number {
  if (typeof priority === "number") return priority || 0;
  if (priority === "low") return -1;
  return priority === "high" || placement === "primaryAction" ? 1 : 0;
}

function placeItem<Item extends ItemDeclaration>(
  item: Item,
  context: PlacementContext,
): PlacedItem<Item> {
  const declared = item.placement ?? "automatic";
  const isKnown = Object.hasOwn(LOCATIONS, declared);
  const placement = isKnown ? declared : "automatic";
  const exception =
    context.platform === "mac"
      ? locateOnMac(placement, context)
      : locateOnTouch(placement, item, context);
  const [location, rule] = exception ?? [LOCATIONS[placement], "placement"];
  const isOutermost = placement === "topBarPinnedTrailing";
  return {
    item,
    placement,
    location,
    rank: location === "footer" ? FOOTER_ORDER.indexOf(placement) : Number(isOutermost),
    priority: priorityOf(placement, item.visibilityPriority),
    stays: STAYING.includes(placement),
    rule: isKnown ? rule : "unknownPlacement",
  };
}

/** Decides where each item goes, before any measuring. The result keeps the order of `items`. */
export function resolvePlacements<Item extends ItemDeclaration>(
  items: readonly Item[],
  context: PlacementContext,
): PlacedItem<Item>[] {
  const placed = items.map((item) => placeItem(item, context));
  const primary =
    context.rules === "strict" && placed.find(({ placement }) => placement === "primaryAction");
  if (!primary) return placed;
  return placed.map((other) =>
    other !== primary &&
    other.location === primary.location &&
    YIELDING_TO_PRIMARY.includes(other.placement)
      ? { ...other, location: "hidden", rule: "strictPrimaryAlone" }
      : other,
  );
}
