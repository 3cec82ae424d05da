import { isElement, setAttribute } from "../../foundation/dom/elements.js";
import { placeLast } from "../../foundation/dom/move.js";
import { DATA_LINE } from "../../foundation/protocol.js";
import { OVERFLOWED } from "../store/markup.js";
import type { ScreenElements } from "../store/store.js";
import type { Item } from "../store/types.js";
import type { TitleLines } from "../../resolver/title.js";
import { returnToMarker, setShown, showHost } from "../bar/hosts.js";
import { widthOf } from "../bar/measure.js";
import type { Plan, TitleItem } from "../plan/plan.js";
import { showingChildren } from "../plan/units.js";

/** The title, whose elements move between the large place in the scroller and the top bar. */
export interface TitleView {
  slot: HTMLElement;
  /** Every item that it may show. */
  items: () => Item[];
  /** Drops the known width: if `changed` is given, only when that is part of the title. */
  forget: (changed?: Node) => void;
  /** Writes: takes up a plan. A title whose width is needed and unknown waits inline. */
  prepare: (plan: Plan, needsWidth: boolean) => void;
  /** Reads the width of the inline title. */
  measure: (row: HTMLElement) => number;
  /** Writes: puts the title where the scroll position wants it. */
  place: () => void;
  /** Takes the scroll position and the large title's height; returns whether the title has moved. */
  scrollTo: (top: number, largeHeight: number) => boolean;
}

/** How much of the large title is still clear of the bar when the inline one takes over. */
const HANDOVER = 14;
const FADE_DISTANCE = 24;

const itemsOf = ({ title, subtitle }: TitleLines<TitleItem>): Item[] =>
  [...title, ...subtitle].map(({ item }) => item);

export function createTitleView(
  { screen, largeTitle }: ScreenElements,
  titleId: string,
): TitleView {
  const slot = screen.ownerDocument.createElement("div");
  slot.className = "tb-title";
  let plan: Plan | undefined;
  let isCollapsed = false;
  let width: number | undefined;
  let keepsWidth = false;

  function items(): Item[] {
    if (!plan) return [];
    const lines = [...itemsOf(plan.title.large), ...itemsOf(plan.title.inline)];
    return lines.length && plan.afterTitle ? [...lines, plan.afterTitle] : lines;
  }

  function show(wantsInline: boolean): void {
    if (!plan) return;
    const { title, afterTitle, isTitleReplaced } = plan;
    // With nothing to show inline, the heading stays where it has scrolled to.
    const isInline =
      title.mode !== "large" || (wantsInline && !isTitleReplaced && title.inline.title.length > 0);
    const lines = isInline ? title.inline : title.large;
    const [heading] = lines.title;
    const showing = itemsOf(lines);
    if (heading && afterTitle) showing.splice(1, 0, afterTitle);

    for (const item of items()) {
      const isHeading = item === heading?.item;
      const isSubtitle = lines.subtitle.some((line) => line.item === item);
      setAttribute(item.host, "id", isHeading && titleId);
      setAttribute(
        item.host,
        DATA_LINE,
        item === afterTitle ? "menu" : isSubtitle ? "subtitle" : "title",
      );
      // `NavigationTitle` brings a heading element of its own.
      const needsRole =
        isHeading && !heading.isDefault && !item.host.querySelector("h1,h2,h3,h4,h5,h6");
      setAttribute(item.host, "role", needsRole && "heading");
      setAttribute(item.host, "aria-level", needsRole && "1");
      if (showing.includes(item)) showHost(item);
      else returnToMarker(item);
    }
    placeLast(
      isInline ? slot : largeTitle,
      showing.map(({ host }) => host),
    );
    setAttribute(screen, "data-collapsed", isInline && title.mode === "large");
  }

  return {
    slot,
    items,
    forget(changed) {
      if (!changed || items().some(({ host }) => host.contains(changed))) width = undefined;
    },
    prepare(next, needsWidth) {
      const before = items();
      const wasMode = plan?.title.mode;
      plan = next;
      keepsWidth = needsWidth;
      for (const { host } of before) {
        if (items().some((item) => item.host === host)) continue;
        for (const name of ["id", "role", "aria-level", DATA_LINE]) host.removeAttribute(name);
      }
      const isSame =
        before.length === items().length && items().every((item, index) => item === before[index]);
      if (!isSame || wasMode !== next.title.mode) width = undefined;
      const { mode, large } = next.title;
      setAttribute(screen, "data-title", items().length > 0 && mode);
      setAttribute(screen, "data-large-subtitle", large.subtitle.length > 0);
      setAttribute(slot, "data-replaced", next.isTitleReplaced);
      if (mode !== "large") largeTitle.style.minHeight = "";
      for (const item of items()) {
        for (const node of showingChildren(item)) {
          if (!isElement(node)) continue;
          // It may have been a control of a bar before its placement changed.
          if (node.matches(OVERFLOWED)) setShown(node, true);
          if (node.matches("button[tabindex]")) setAttribute(node, "tabindex", "0");
        }
      }
      show(isCollapsed || (needsWidth && width === undefined));
    },
    measure(row) {
      if (plan?.isTitleReplaced) return 0;
      if (slot.hasChildNodes() && row.offsetWidth) width ??= widthOf(slot, row);
      return width ?? 0;
    },
    place() {
      slot.style.setProperty("--_kept-width", `${(keepsWidth && width) || 0}px`);
      show(isCollapsed);
    },
    scrollTo(top, largeHeight) {
      const left = largeHeight - HANDOVER - top;
      const collapses = largeHeight > 0 && left <= 0;
      const opacity = Math.min(1, Math.max(0, left / FADE_DISTANCE));
      largeTitle.style.opacity = opacity < 1 && top > 0 ? String(opacity) : "";
      if (collapses === isCollapsed) return false;
      isCollapsed = collapses;
      // The emptied place keeps its height, or the scroller would change size under the finger.
      largeTitle.style.minHeight = collapses ? `${largeHeight}px` : "";
      show(collapses);
      return true;
    },
  };
}
