import type { Item } from "../../bars/store/types.js";
import type { ToolbarCustomization } from "../../resolver/customization-format.js";

/** A toolbar with an `id`, as the code that edits it sees it. */
export interface CustomizableToolbar {
  id: string;
  /** The one in force. */
  customization: ToolbarCustomization | null;
  /** Whether nothing is stored or given, as after a reset. */
  isDefault: boolean;
  isControlled: boolean;
  /** The screen's items, as the latest layout handed them over. */
  screenItems: { readonly current: Item[] };
  onChange: (customization: ToolbarCustomization | null) => void;
  onError: (error: unknown) => void;
}
