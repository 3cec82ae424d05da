import type { ComponentPropsWithoutRef, ReactNode } from "react";
import type { OpenProps } from "../controls/types.js";

export type SearchPlacement = "automatic" | "drawer" | "sidebar";

/** A scope or a suggestion. A string is short for `{ value }`. */
export interface SearchOption {
  value: string;
  /** What shows, by default the value. */
  label?: ReactNode;
  icon?: ReactNode;
}

export type InputProps = Omit<
  ComponentPropsWithoutRef<"input">,
  "children" | "defaultValue" | "onSubmit" | "value"
>;

export interface SearchableProps extends OpenProps, InputProps {
  /** The text, when the app controls it. */
  value?: string;
  /**
   * The text at first.
   * @default ""
   */
  defaultValue?: string;
  /** Called on each edit, and with `""` when the search ends. */
  onValueChange?: (value: string) => void;
  /** Called on Enter, and when a suggestion is chosen. */
  onSubmit?: (value: string) => void;
  /** Whether a search is under way, when the app controls that. A change to `true` focuses the field. */
  open?: boolean;
  /**
   * The placeholder, which also names the field.
   * @default "Search"
   */
  prompt?: string;
  /**
   * `automatic` is the bottom bar on `iphone` and top trailing elsewhere. `drawer` is a strip under
   * the title, and `sidebar` is that strip in a split view's sidebar.
   * @default "automatic"
   */
  placement?: SearchPlacement;
  /**
   * `minimize` shows a button until a search begins; `automatic` does so only in a crowded bar.
   * A drawer always shows the field.
   * @default "automatic"
   */
  behavior?: "automatic" | "minimize";
  /** What a search can be narrowed to. They show beside the field while one is under way. */
  scopes?: readonly (string | SearchOption)[];
  /** The chosen scope, when the app controls it. */
  scope?: string;
  /** The scope that is chosen at first, by default the first. */
  defaultScope?: string;
  /** Called when another scope is chosen. */
  onScopeChange?: (scope: string) => void;
  /** Completions for the text, shown as given. With a list, even an empty one, it is a combobox. */
  suggestions?: readonly (string | SearchOption)[];
}
