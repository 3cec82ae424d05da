import { fillIn } from "../../../foundation/settings/labels/fill-in.js";
import type { CustomizableToolbar } from "../types.js";
import { shownKeys, type PanelItem, type PanelSection } from "./sections.js";

/** Words an edit from the lists as they are now, since a controlled toolbar's owner may refuse it. */
export type Announcement = (sections: PanelSection[], toolbars: CustomizableToolbar[]) => string;

/** Says where an item is, once it is in a list and has left `fromRow`. */
export function announcePosition(
  label: string,
  isSubject: (item: PanelItem) => boolean,
  fromRow?: number,
): Announcement {
  return (sections) => {
    const shown = sections.find((section) => section.shown.some(isSubject))?.shown ?? [];
    const index = shown.findIndex(isSubject);
    const name = shown[index]?.name;
    if (name === undefined || index === fromRow) return "";
    return fillIn(label, { name, position: index + 1, count: shown.length });
  };
}

/** Says that an item has gone, once it has. */
export function announceRemoval(label: string, { key, name }: PanelItem): Announcement {
  return (sections) => (shownKeys(sections).includes(key) ? "" : fillIn(label, { name }));
}

/** Says that the toolbars are reset, once they are. An owner may answer with a default of its own. */
export function announceReset(label: string, before: CustomizableToolbar[]): Announcement {
  const isReset = ({ id, isDefault, customization }: CustomizableToolbar): boolean =>
    isDefault || !before.some((old) => old.id === id && old.customization === customization);
  return (_, toolbars) => (toolbars.every(isReset) ? label : "");
}
