export type StyledBar = "navigationBar" | "bottomBar" | "tabBar";

/** The bars that a screen has of its own. */
export type ScreenBar = Exclude<StyledBar, "tabBar">;

export type BarVisibility = "automatic" | "visible" | "hidden";

export type Material = "ultraThinMaterial" | "thinMaterial" | "regularMaterial" | "thickMaterial";

/** How one bar looks. What is left out keeps the value of an earlier declaration. */
export interface BarAppearance {
  /**
   * A `hidden` bar gives its space to the content, and is out of the tab order and the
   * accessibility tree. The large title and the accessory strips go with the navigation bar.
   * @default "automatic"
   */
  visibility?: BarVisibility;
  /** A CSS colour or gradient, or a material, in place of the scroll edge. */
  background?: Material | (string & {});
  /**
   * When the background, or else the scroll edge, shows. `automatic` is while content is under it.
   * @default "automatic"
   */
  backgroundVisibility?: BarVisibility;
  /** The scheme of the bar's text and glass. With a `background`, it holds while that shows. */
  colorScheme?: "light" | "dark";
  /**
   * Whether content fades out under the bar, or is cut off at a line.
   * @default "soft"
   */
  scrollEdgeEffect?: "soft" | "hard";
  /**
   * Which way of scrolling shrinks the bar to a handle. The other way, a tap or the focus brings
   * it back.
   * @default "never"
   */
  minimizeBehavior?: "never" | "onScrollDown" | "onScrollUp";
}
