import { spacerSizeOf } from "../arrange.js";
import type { CustomizableToolbar } from "../types.js";
import { isElement } from "../../../foundation/dom/elements.js";
import type { PanelLabels } from "../../../foundation/settings/labels/customization.js";
import { showingChildren } from "../../../bars/plan/units.js";
import { findShowing, FOCUSABLE } from "../../../bars/store/markup.js";
import { nameOf } from "../../../foundation/dom/accessible-name.js";
import type { Item } from "../../../bars/store/types.js";
import type { MergedItem } from "../../../resolver/customization.js";
import type { PlacedItem, PlacementContext } from "../../../resolver/placement.js";
import type { ItemLocation } from "../../../resolver/types.js";
import { placeItems } from "./place-items.js";

/** An item or a spacer, as the panel lists it. */
export interface PanelItem {
  /** Tells it from every other of the panel. */
  key: string;
  /** Its id in the customization. A locked item has none. */
  id?: string;
  name: string;
  /** The element whose icon it shows. */
  source?: Node;
  spacer?: string;
  isRemovable: boolean;
}

/** The items of one toolbar that are side by side, and so can trade places. */
export interface PanelSection {
  key: string;
  toolbar: CustomizableToolbar;
  title: string;
  shown: PanelItem[];
  hidden: PanelItem[];
}

/** In the order in which the panel lists them. */
const TITLES: Partial<Record<ItemLocation, keyof PanelLabels>> = {
  topLeading: "sectionTopLeading",
  topCenter: "sectionTopCenter",
  topTrailing: "sectionTopTrailing",
  more: "sectionMore",
  accessory: "sectionAccessory",
  ornament: "sectionOrnament",
  keyboard: "sectionKeyboard",
  bottom: "sectionBottom",
  bottomCenter: "sectionStatus",
  footer: "sectionFooter",
};

export const movableIds = ({ shown }: PanelSection): string[] =>
  shown.flatMap(({ id }) => id ?? []);

export const shownKeys = (sections: PanelSection[]): string[] =>
  sections.flatMap(({ shown }) => shown.map(({ key }) => key));

const keyOf = (toolbar: CustomizableToolbar, id: string | undefined): string =>
  JSON.stringify([toolbar.id, id]);

export const spacerName = (size: string, labels: PanelLabels): string =>
  size === "fixed" ? labels.fixedSpace : labels.flexibleSpace;

function firstControlOf(item: Item): Node | undefined {
  const children = showingChildren(item);
  const controls = children.filter(isElement).flatMap((child) => {
    // A section or a picker is named as a whole.
    return child.matches(`${FOCUSABLE},[aria-label]`) ? child : findShowing(child, FOCUSABLE);
  });
  return controls[0] ?? children[0];
}

function describe(
  { item, entry }: MergedItem<Item>,
  labels: PanelLabels,
): Omit<PanelItem, "key"> | undefined {
  const source = item && firstControlOf(item);
  if (item && !source) return;
  const spacer = item ? spacerSizeOf(item) : entry?.spacer;
  const ownName = spacer ? spacerName(spacer, labels) : source && nameOf(source);
  const isRemovable = !!entry && item?.customizationBehavior !== "reorderable";
  const name = item?.label || ownName || entry?.id || "";
  return { id: entry?.id, name, source, spacer, isRemovable };
}

function titleOf({ location, placement }: PlacedItem): keyof PanelLabels {
  if (placement === "topBarPinnedTrailing") return "sectionPinned";
  return TITLES[location] ?? "sectionTitle";
}

function sectionsOf(
  toolbar: CustomizableToolbar,
  context: PlacementContext,
  labels: PanelLabels,
): PanelSection[] {
  const placed = placeItems(toolbar, context);
  const locations = Object.keys(TITLES);
  placed.sort(
    (a, b) => locations.indexOf(a.location) - locations.indexOf(b.location) || a.rank - b.rank,
  );

  const sections = new Map<string, PanelSection>();
  for (const place of placed) {
    const { each, index, accessoryBarId } = place.item;
    const described = describe(each, labels);
    if (!described) continue;
    const key = JSON.stringify([toolbar.id, place.location, place.rank, accessoryBarId]);
    const title = labels[titleOf(place)];
    const section = sections.get(key) ?? { key, toolbar, title, shown: [], hidden: [] };
    sections.set(key, section);
    const itemKey = each.entry ? keyOf(toolbar, each.entry.id) : `locked ${index}`;
    section[each.isHidden ? "hidden" : "shown"].push({ ...described, key: itemKey });
  }
  return [...sections.values()];
}

/** What the panel lists: the items of a screen's customizable toolbars, by where they now go. */
export function readSections(
  toolbars: CustomizableToolbar[],
  context: PlacementContext,
  labels: PanelLabels,
): PanelSection[] {
  const sections = toolbars.flatMap((toolbar) => sectionsOf(toolbar, context, labels));
  return sections.length > 1
    ? sections
    : sections.map((only) => ({ ...only, title: labels.sectionToolbar }));
}
