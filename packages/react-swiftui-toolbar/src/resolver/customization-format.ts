import type { Placement } from "./types.js";

export type SpacerSize = "fixed" | "flexible";

/** What a person has chosen for one item, or a spacer that they have added. */
export interface CustomizationEntry {
  id: string;
  /** Whether they took the item out or put it in. Without it, `defaultHidden` decides. */
  hidden?: boolean;
  /** Makes the entry an added spacer of this size. */
  spacer?: SpacerSize;
  /** Where an added spacer is placed. */
  placement?: Placement;
  /** The strip of an added spacer whose placement is `accessoryBar`. */
  accessoryBarId?: string;
}

/** How a person has arranged a toolbar. It is plain JSON, and is what `localStorage` holds. */
export interface ToolbarCustomization {
  version: 1;
  /** In the order in which they are placed. */
  items: readonly CustomizationEntry[];
}

/** The length of the longest JSON text that is read as a customization. */
export const MAX_CUSTOMIZATION_LENGTH = 100_000;

const isOptionalText = (value: unknown): boolean =>
  value === undefined || typeof value === "string";

function isEntry({ id, hidden, spacer, placement, accessoryBarId }: CustomizationEntry): boolean {
  return (
    typeof id === "string" &&
    [undefined, true, false].includes(hidden) &&
    [undefined, "fixed", "flexible"].includes(spacer) &&
    [placement, accessoryBarId].every(isOptionalText)
  );
}

/** Reads a customization from JSON. Text that is corrupt, too long or of another version gives `null`. */
export function parseCustomization(text: string | null | undefined): ToolbarCustomization | null {
  if (!text || text.length > MAX_CUSTOMIZATION_LENGTH) return null;
  try {
    const parsed = JSON.parse(text) as ToolbarCustomization;
    return parsed.version === 1 && parsed.items.every(isEntry) ? parsed : null;
  } catch {
    return null;
  }
}
