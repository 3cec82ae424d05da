import type { Page } from "./pages.js";

const KEY = "react-swiftui-toolbar:pages";
const VERSION = 1;
/** In characters of JSON. With at most 100 pages, it bounds the whole. */
const MAX_PAGE_SIZE = 1000;

interface Stored {
  version: number;
  /** Identifies the document that saved it. */
  timeOrigin: number;
  pages: unknown[];
}

function isPage(value: unknown): value is Page {
  const { pathname, index, key, scrollTop, link } = (value ?? {}) as Partial<Page>;
  return (
    typeof pathname === "string" &&
    typeof key === "string" &&
    Number.isInteger(index) &&
    Number.isFinite(scrollTop) &&
    (link === undefined || (typeof link?.name === "string" && Number.isInteger(link.nth)))
  );
}

/** A document that was opened anew starts a history of its own. */
function isReturnVisit(): boolean {
  const [timing] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return timing?.type === "reload" || timing?.type === "back_forward";
}

export function loadPages(): Page[] {
  try {
    const stored = JSON.parse(sessionStorage.getItem(KEY) ?? "{}") as Stored;
    if (stored.version !== VERSION) return [];
    if (stored.timeOrigin !== performance.timeOrigin && !isReturnVisit()) return [];
    return stored.pages.filter(isPage).sort((a, b) => a.index - b.index);
  } catch {
    return [];
  }
}

export function savePages(all: Page[]): void {
  const pages = all.filter((page) => JSON.stringify(page).length <= MAX_PAGE_SIZE);
  const stored: Stored = { version: VERSION, timeOrigin: performance.timeOrigin, pages };
  try {
    sessionStorage.setItem(KEY, JSON.stringify(stored));
  } catch {
    // Storage is refused or full, which costs only the scroll positions after a reload.
  }
}
