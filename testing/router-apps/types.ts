import type { ReactElement } from "react";
import type { RouterStackProps } from "react-swiftui-toolbar";

export interface AppOptions {
  stack?: RouterStackProps;
  basename?: string;
  /** Every page's loader waits for it, where the router has loaders. */
  load?: () => Promise<void> | void;
  /** The loader of each of these pathnames redirects to its value. */
  redirects?: Record<string, string>;
  /** Where the router has blockers, a page with a draft asks before it is left. */
  hasGuard?: boolean;
  /** Gives the pages a `BackButton` with an action: one that asks about a draft, or one that leaves. */
  back?: "asks" | "leaves";
}

export interface App {
  ui: ReactElement;
  dispose?: () => void;
}
