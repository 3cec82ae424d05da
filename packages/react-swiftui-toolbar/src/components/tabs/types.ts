import type { HTMLAttributes, ReactElement, ReactNode, Ref } from "react";
import type { RootProps } from "../../foundation/settings/Root.js";
import type { BarAppearance } from "../appearance/types.js";
import type { ControlProps } from "../controls/types.js";

export interface TabViewProps extends RootProps {
  /** The current tab, when the app controls that. `null` is none, for a page outside all tabs. */
  value?: string | null;
  /** The tab that is current at first, by default the first. */
  defaultValue?: string;
  /** Called when another tab is chosen. */
  onValueChange?: (value: string) => void;
  /**
   * Which way of scrolling shrinks the bar to its current tab, on `iphone`. The other way, a tap or
   * the keyboard's focus brings it back.
   * @default "never"
   */
  minimizeBehavior?: BarAppearance["minimizeBehavior"];
  /** The content of a capsule above the bar, such as a player. It moves in beside a minimized bar. */
  accessory?: ReactNode;
  /**
   * `sidebarAdaptable` shows the tabs as a sidebar on `ipad` and `mac`.
   * @default "automatic"
   */
  variant?: "automatic" | "sidebarAdaptable";
  /** Each `Tab`. Any other child, such as a `RouterStack`, is the content for link tabs. */
  children?: ReactNode;
}

export interface TabProps
  extends Omit<ControlProps, "icon" | "labelStyle">, HTMLAttributes<HTMLElement> {
  /** Identifies it. No other tab of the view may have the same. */
  value: string;
  /** Its title and accessible name. */
  label?: ReactNode;
  /** Any React node. It shows above the label on `iphone`, and before it in a sidebar. */
  icon?: ReactNode;
  /** `search` makes it a separate round button, with a default icon and label. */
  tabRole?: "search";
  /** A link, such as a router's, to render as the tab. Such a tab has no children. */
  link?: ReactElement;
  /** Its content, usually a `NavigationStack`. It mounts when the tab is first chosen. */
  children?: ReactNode;
}

/** What a `Tab` tells the bar. */
export interface TabEntry {
  /** The DOM id of its panel. */
  id: string;
  props: TabProps;
  ref: Ref<HTMLElement>;
  /** Returns whether there was anything to pop. */
  popToRoot: () => boolean;
}

export type BarPosition = "bottom" | "top" | "sidebar";
