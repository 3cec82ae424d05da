import type { RootProps } from "../foundation/settings/Root.js";
import type { ScrollMode } from "../components/scrolling/useDocumentScroll.js";

export interface RouterStackProps extends RootProps {
  /**
   * The page that Back leads to when there is no earlier history entry in the app. `null` marks a
   * root page, which has no Back and does not slide in. By default `/` is the only root, and the
   * parent of every other page.
   */
  parentOf?: (pathname: string) => string | null;
  /**
   * Makes the browser's Back close the top sheet or dialog before it leaves the page.
   * @default false
   */
  history?: boolean;
  /**
   * With `document` the page itself scrolls, so a phone browser's own bars collapse and `window`
   * gets the scroll events. The stack's bars stay fixed.
   * @default "screen"
   */
  scroll?: ScrollMode;
}

/** A router's own history, and the entry of the page that it renders now. */
export interface RouterHistory {
  /** The entry's position, which is 0 where the app was opened. */
  index: number;
  /** Tells the entry from another that has had its position. */
  key: string;
  /** Moves by `delta` entries from this one. It may resolve with `false` if it is blocked. */
  go: (delta: number) => Promise<boolean> | void;
}

/** What `createRouterStack` needs to know of a router. */
export interface RouterAdapter {
  /** The pathname of the page that the router renders now, without any basename. */
  pathname: string;
  /** Replaces the current history entry. It may resolve with `false` if it is blocked. */
  replace: (pathname: string) => Promise<boolean> | void;
  /** Without it, the stack numbers the entries of `window.history` itself. */
  history?: RouterHistory;
}
