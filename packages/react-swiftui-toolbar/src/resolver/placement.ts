import { PLACEMENTS } from "./placements.js";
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
  /** Whether the item is in a toolbar with an `id`. */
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
  /** Items of one location are ordered by rank, and then as declared. */
  rank: number;
  priority: number;
  /** Whether it never overflows into the More menu. */
  stays: boolean;
  rule: Rule;
}

type Decision = [location: ItemLocation, rule: Rule];

function locateOnMac(placement: Placement, context: PlacementContext): Decision | undefined {
  const { footerRank } = PLACEMENTS[placement];
  if (context.inSheet && footerRank !== undefined) return ["footer", "sheetFooter"];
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
): Decision | undefined {
  if (placement === "navigation" && showsBack) return ["topTrailing", "backShowing"];
  if (platform !== "ipad") return;
  if (placement === "automatic" && customizable) return ["topCenter", "customizable"];
  if (placement === "secondaryAction" && toolbarRole !== "automatic") {
    return ["topCenter", "toolbarRole"];
  }
}

function priorityOf(priority: VisibilityPriority | undefined, automatic = 0): number {
  if (typeof priority === "number") return priority || 0;
  if (priority === "low") return -1;
  return priority === "high" ? 1 : automatic;
}

function placeItem<Item extends ItemDeclaration>(
  item: Item,
  context: PlacementContext,
): PlacedItem<Item> {
  const declared = item.placement ?? "automatic";
  const isKnown = Object.hasOwn(PLACEMENTS, declared);
  const placement = isKnown ? declared : "automatic";
  const spec = PLACEMENTS[placement];
  const exception =
    context.platform === "mac"
      ? locateOnMac(placement, context)
      : locateOnTouch(placement, item, context);
  const [location, rule] = exception ?? [spec.location, "placement"];
  return {
    item,
    placement,
    location,
    rank: (location === "footer" ? spec.footerRank : spec.rank) ?? 0,
    priority: priorityOf(item.visibilityPriority, spec.priority),
    stays: !!spec.neverOverflows,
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
    PLACEMENTS[other.placement].yieldsToPrimary
      ? { ...other, location: "hidden", rule: "strictPrimaryAlone" }
      : other,
  );
}
