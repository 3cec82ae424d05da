import { isElement } from "../../foundation/dom/elements.js";
import { DATA_FOLD } from "../../foundation/protocol.js";
import { isHiddenByOwner, ROW_GROUP } from "../store/markup.js";
import type { Item } from "../store/types.js";
import type { BarControl } from "../../resolver/control.js";
import type { PlacedItem } from "../../resolver/placement.js";
import type { Zone } from "../../resolver/types.js";
import type { BarSpec } from "../bar/bar-table.js";
import { readTraits, type Traits } from "./traits.js";

/** One child of an item: what is measured, and what shows or overflows as a whole. */
export interface Unit extends BarControl {
  node: Node;
  traits: Traits;
  placed: PlacedItem<Item>;
}

/** What is known of each child. Whatever changes a child deletes its entry. */
export type TraitsCache = WeakMap<Node, Traits>;

const NEVER_SHOWN = "style,script,template,dialog,input[type=hidden],.tb-marker";

function startsText(node: Node): boolean {
  const isFirst = node.previousSibling?.nodeType !== 3;
  return node.nodeType === 3 && isFirst && !!(node as Text).wholeText.trim();
}

export function shows(element: HTMLElement): boolean {
  // Most children are none of these, and a bar may have a thousand.
  if (!element.matches(`${NEVER_SHOWN},${ROW_GROUP},[hidden],[style]`)) return true;
  if (element.matches(`${NEVER_SHOWN},${ROW_GROUP}:empty`)) return false;
  return (
    element.style.display !== "none" &&
    (!isHiddenByOwner(element) || element.hasAttribute(DATA_FOLD))
  );
}

/** The children of an item that show something. A run of text nodes counts as its first. */
export function showingChildren({ host, holdsItems, isHidden }: Item): Node[] {
  const nodes: Node[] = [];
  if (isHidden) return nodes;
  for (let node = host.firstChild; node; node = node.nextSibling) {
    if (isElement(node) ? !shows(node) : !startsText(node)) continue;
    // An element that a toolbar has around its items is no view of its own.
    const wrapsItems = holdsItems && isElement(node) && node.querySelector(".tb-marker");
    if (!wrapsItems) nodes.push(node);
  }
  return nodes;
}

/** Ties the members of a labelled group to its menu button. A button with none is hidden as a rule is. */
function linkFolds(units: Unit[]): Unit[] {
  const [first] = units;
  const foldsItem = isElement(first?.node) && first.node.getAttribute(DATA_FOLD) === "item";
  units.forEach((unit, index) => {
    const fold = foldsItem ? first : units[index - 1];
    if (unit.kind === "control" && fold?.kind === "fold" && !unit.stays) unit.foldsInto = fold;
  });
  return units.map((unit) => {
    const isSpare = unit.kind === "fold" && !units.some(({ foldsInto }) => foldsInto === unit);
    return isSpare ? { ...unit, kind: "divider", inMenu: true, stays: false } : unit;
  });
}

export function unitsOf(
  placed: PlacedItem<Item>,
  nodes: Node[],
  { prefersTitles }: BarSpec,
  zone: Zone,
  cache: TraitsCache,
): Unit[] {
  const { item, location, priority } = placed;
  const { navigatesBack, overflows, isGroup, sharedBackgroundVisibility } = item;
  const inMenu = location === "more" || !!overflows;

  const units = nodes.map((node): Unit => {
    const traits = cache.get(node) ?? readTraits(node, prefersTitles);
    // Text changes in any of its nodes, so it is measured afresh.
    if (isElement(node)) cache.set(node, traits);
    let { kind, capsule } = traits;
    if (navigatesBack) kind = "view";
    // Like a divider, it is hidden with no More button on its account.
    if (overflows === "withOthers") kind = "divider";
    if (overflows === "always") kind = "control";
    if (sharedBackgroundVisibility === "hidden") capsule = "none";
    else if (sharedBackgroundVisibility === "visible" && capsule === "none") capsule = "own";
    else if (prefersTitles && capsule !== "none") capsule = "own";
    const stays = placed.stays || navigatesBack;
    const group = isGroup ? item.host : undefined;
    return { node, traits, placed, kind, capsule, zone, width: 0, priority, stays, inMenu, group };
  });
  return units.some(({ kind }) => kind === "fold") ? linkFolds(units) : units;
}
