import type { ControlId } from "../position/control-id.js";

export interface Entry {
  index: number;
  key: string;
}

/** A run of history entries that differ only in their query or hash. It has its first one's index. */
export interface Page extends Entry {
  pathname: string;
  scrollTop: number;
  /** The control that led to the next page. */
  link?: ControlId;
}

/** The pages that the stack knows of, in the order of the history, and where it is among them. */
export interface PageList {
  pages: Page[];
  page: Page;
  index: number;
}

/** Twice as many entries as browsers keep. */
const MAX_PAGES = 100;

/** The list once the router has rendered `pathname` at an entry. `from` has no page at first. */
export function visit(
  from: Partial<PageList> & Pick<PageList, "pages">,
  pathname: string,
  { index, key }: Entry,
): PageList {
  const { pages, page: current } = from;
  const isForward = index > (from.index ?? -Infinity);
  const known = pages.findLast((page) => page.index <= index);
  // A new entry may have the position and the pathname of one that it has cut off.
  const isReturn = !isForward || known?.key === key || known?.index !== index;
  if (known && known !== current && known.pathname === pathname && isReturn) {
    return { pages, page: known, index };
  }

  const lastEarlier = isForward && current ? current.index : index - 1;
  const earlier = pages.filter((page) => page.index <= lastEarlier);
  const later = isForward ? [] : pages.filter((page) => page.index > index && page !== current);
  const page = [earlier.at(-1), current].find((each) => each?.pathname === pathname) ?? {
    pathname,
    index,
    key,
    scrollTop: 0,
  };
  if (index <= page.index) Object.assign(page, { index, key });
  const left = current && current !== page && current.index > index ? [current] : [];
  const all = [...earlier.filter((each) => each !== page), page, ...left, ...later];
  return { pages: all.sort((a, b) => a.index - b.index).slice(-MAX_PAGES), page, index };
}
