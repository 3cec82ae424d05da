import { listen } from "../../foundation/dom/elements.js";
import type { RouterAdapter } from "../types.js";
import { currentBrowserEntry } from "./browser-entries.js";
import type { Page } from "./pages.js";

export interface Route extends RouterAdapter {
  /** `null` at a root page. */
  parent: string | null;
}

export interface BackNavigation {
  /** Leaves a page for the one before it, unless that is under way already. */
  request: (route: Route, page: Page) => void;
  /** How the pending request leaves its page. */
  pending: () => "traverse" | "replace" | undefined;
  /** Whether Back has asked to replace `page` with this one. A blocker may allow that much later. */
  leadsUp: (page: Page, pathname: string) => boolean;
  /** Whether the browser has played its own transition to the current address, as for a swipe. */
  wasAnimated: () => boolean;
  /** Whether a traversal has got only as far as the rendered entry, from one still to render. */
  hasOnlyCaughtUp: () => boolean;
  /** Call it when the router has rendered another entry, and say whether that is a later one. */
  reset: (isForward?: boolean) => void;
  connect: () => () => void;
}

interface Attempt {
  type: "traverse" | "replace";
  /** The entry that it leaves, if the router has no history of its own to report from. */
  fromKey?: string;
  /** The address that it leaves, if the router had yet to render that. */
  unrenderedUrl?: string;
}

/** How many earlier entries of this site the browser has, if it says. It drops all but about 50. */
function countEarlierEntries(): number {
  const { navigation } = window as { navigation?: { currentEntry?: { index: number } | null } };
  return navigation?.currentEntry?.index ?? Infinity;
}

/** Some routers decode a pathname, and the browser's address has it encoded. */
function isShownIn(href: string, pathname: string): boolean {
  return href.includes(Object.assign(new URL("https://app.invalid"), { pathname }).pathname);
}

export function createBackNavigation(onBlocked: () => void): BackNavigation {
  let pending: Attempt | undefined;
  let renderedUrl = "";
  let hasTraversed = false;
  let animatedUrl: string | undefined;
  let lastReplace: { page: Page; parent: string } | undefined;

  function cancel(): void {
    pending = undefined;
    onBlocked();
  }

  function request({ pathname, parent, history: own, replace }: Route, page: Page): void {
    if (pending || parent === null) return;
    // A router may keep its history in memory, where the browser's says nothing.
    const isInBrowser = !own || isShownIn(renderedUrl, pathname);
    const wanted = (own ?? currentBrowserEntry()).index - page.index + 1;
    // The browser has left the page already, and one more step might leave the site.
    const hasLeft = own ? isInBrowser && hasTraversed && location.href !== renderedUrl : wanted < 1;
    if (hasLeft) return;

    const canTraverse = page.index > 0 && (!isInBrowser || wanted <= countEarlierEntries());
    const attempt = (pending = {
      type: canTraverse ? "traverse" : "replace",
      fromKey: own ? undefined : currentBrowserEntry().key,
      unrenderedUrl: canTraverse && location.href !== renderedUrl ? location.href : undefined,
    });
    const end = (isAllowed?: boolean | void): void => {
      if (isAllowed === false && pending === attempt) cancel();
    };
    lastReplace = canTraverse ? undefined : { page, parent };
    const result = canTraverse ? (own ?? history).go(-wanted) : replace(parent);
    Promise.resolve(result).then(end, (error: unknown) => {
      end(false);
      throw error;
    });
  }

  return {
    request,
    pending: () => pending?.type,
    leadsUp: (page, pathname) =>
      lastReplace?.page === page && (!!pending || lastReplace.parent.split(/[?#]/)[0] === pathname),
    wasAnimated: () => animatedUrl === location.href,
    hasOnlyCaughtUp: () =>
      !!pending?.unrenderedUrl && hasTraversed && location.href === renderedUrl,
    reset(isForward) {
      // A navigation from before the request has committed, and the traversal is still to render.
      if (isForward && pending?.unrenderedUrl) {
        renderedUrl = pending.unrenderedUrl;
        return;
      }
      pending = animatedUrl = undefined;
      renderedUrl = location.href;
      hasTraversed = false;
    },
    connect: () =>
      listen(window, {
        popstate({ hasUAVisualTransition }) {
          hasTraversed = true;
          animatedUrl = hasUAVisualTransition ? location.href : undefined;
          // Forward, or a blocker, has undone the traversal before the router rendered its page.
          const isUndone = pending?.fromKey
            ? pending.fromKey === currentBrowserEntry().key
            : pending?.unrenderedUrl === location.href;
          if (isUndone) cancel();
        },
        // The earlier entry was another document's, and this one is back from the browser's cache.
        pageshow: ({ persisted }) => persisted && cancel(),
      }),
  };
}
