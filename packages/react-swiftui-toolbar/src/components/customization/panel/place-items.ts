import { belongsTo, declaredItems } from "../arrange.js";
import type { CustomizableToolbar } from "../types.js";
import { showingChildren } from "../../../bars/plan/units.js";
import type { Item } from "../../../bars/store/types.js";
import { mergeCustomization, type MergedItem } from "../../../resolver/customization.js";
import {
  resolvePlacements,
  type ItemDeclaration,
  type PlacedItem,
  type PlacementContext,
} from "../../../resolver/placement.js";

interface Candidate extends ItemDeclaration {
  accessoryBarId?: string;
  each: MergedItem<Item>;
  index: number;
}

const isShownPrimary = ({ placement, each: { item, isHidden } }: Candidate): boolean =>
  placement === "primaryAction" && !isHidden && !!item && showingChildren(item).length > 0;

/** Where each item of a toolbar is placed, or would be if added. What the rules hide is left out. */
export function placeItems(
  toolbar: CustomizableToolbar,
  context: PlacementContext,
): PlacedItem<Candidate>[] {
  const items = toolbar.screenItems.current;
  if (!items.length) return [];
  const merged = mergeCustomization(declaredItems(toolbar.id, items), toolbar.customization);
  const candidates = merged.map((each, index): Candidate => {
    const { placement, accessoryBarId } = each.item ?? each.entry ?? {};
    return { placement, accessoryBarId, customizable: true, each, index };
  });
  // Under strict rules a primary action of any toolbar hides its neighbours, unless it is removed.
  const primary = candidates.find(isShownPrimary);
  return candidates
    .filter(({ each: { item } }) => !item || belongsTo(toolbar.id, item))
    .flatMap((own) => {
      const rivals = primary && primary !== own ? [primary] : [];
      return resolvePlacements([...rivals, own], context).slice(-1);
    })
    .filter(({ location }) => location !== "hidden");
}
