import type { Item } from "../../bars/store/types.js";
import type { ToolbarCustomization } from "../../resolver/customization-format.js";

/** A toolbar with an `id`, as the code that edits it sees it. */
export interface CustomizableToolbar {
  id: string;
  /** The current one. */
  customization: ToolbarCustomization | null;
  /** Whether nothing is stored or given, as after a reset. */
  isDefault: boolean;
  isControlled: boolean;
  /** The screen's items, as the latest layout handed them over. */
  screenItems: { readonly current: Item[] };
  onChange: (customization: ToolbarCustomization | null) => void;
  onError: (error: unknown) => void;
}

export interface CustomizationProps {
  /**
   * How a toolbar with an `id` is arranged, for an app that keeps that itself; `null` is the
   * default. With it, `localStorage` is neither read nor written.
   */
  customization?: ToolbarCustomization | null;
  /** The arrangement before the first edit and after a reset, by default the declared one. */
  defaultCustomization?: ToolbarCustomization;
  /** Called after each edit in the panel, and with `null` after a reset. */
  onCustomizationChange?: (customization: ToolbarCustomization | null) => void;
  /** Called when an edit could not be saved, because storage is full or forbidden. */
  onCustomizationError?: (error: unknown) => void;
}

export type Arrange = (items: Item[]) => Item[];
