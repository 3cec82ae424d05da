import { useState, type RefObject } from "react";
import { declaredItems } from "../arrange.js";
import type { CustomizableToolbar } from "../types.js";
import type { PanelLabels } from "../../../foundation/settings/labels/customization.js";
import {
  editCustomization,
  type CustomizationEdit,
} from "../../../resolver/customization-edits.js";
import type { SpacerSize } from "../../../resolver/customization-format.js";
import { saveCustomization } from "./save.js";
import { movableIds, shownKeys, type PanelItem, type PanelSection } from "./sections.js";
import { useFollowingFocus } from "./useFollowingFocus.js";
import { announcePosition, announceRemoval, announceReset, type Announcement } from "./words.js";

export interface Editing {
  add: (section: PanelSection, item: PanelItem) => void;
  addSpacer: (section: PanelSection, size: SpacerSize) => void;
  remove: (section: PanelSection, item: PanelItem) => void;
  /** Takes the ids of the section's movable items, in their new order. */
  reorder: (section: PanelSection, ids: string[]) => void;
  /** Says where an item is, once it has come to rest away from the row it began in. */
  announceMove: (item: PanelItem, fromRow: number) => void;
  reset: () => void;
  /** What has just happened, for a screen reader. */
  announcement: string;
  isSaved: boolean;
}

/** The panel's edits: each is saved at once and announced, and the focus follows its item. */
export function useEditing(
  sections: PanelSection[],
  toolbars: CustomizableToolbar[],
  labels: PanelLabels,
  panelRef: RefObject<HTMLElement | null>,
): Editing {
  const [announcement, setAnnouncement] = useState<Announcement>();
  const [isSaved, setSaved] = useState(true);
  const passFocus = useFollowingFocus(panelRef);
  const announce = (next?: Announcement): void => setAnnouncement(() => next);

  const edit = ({ toolbar }: PanelSection, change: CustomizationEdit): void => {
    const declared = declaredItems(toolbar.id, toolbar.screenItems.current);
    const next = editCustomization(declared, toolbar.customization, change);
    setSaved(saveCustomization(toolbar, next));
  };

  return {
    add(section, item) {
      passFocus(item.key, item.key);
      edit(section, { type: "show", id: item.id ?? "" });
      announce(announcePosition(labels.itemAdded, ({ key }) => key === item.key));
    },
    addSpacer(section, size) {
      const known = shownKeys(sections);
      edit(section, { type: "addSpacer", size, after: movableIds(section).at(-1) ?? "" });
      announce(announcePosition(labels.itemAdded, ({ id, key }) => !!id && !known.includes(key)));
    },
    remove(section, item) {
      passFocus(item.key, item.spacer ?? item.key);
      edit(section, { type: "hide", id: item.id ?? "" });
      announce(announceRemoval(labels.itemRemoved, item));
    },
    reorder(section, ids) {
      edit(section, { type: "reorder", ids });
      announce();
    },
    announceMove: (item, fromRow) =>
      announce(announcePosition(labels.itemMoved, ({ key }) => key === item.key, fromRow)),
    reset() {
      setSaved(toolbars.map((toolbar) => saveCustomization(toolbar, null)).every(Boolean));
      announce(announceReset(labels.toolbarWasReset, toolbars));
    },
    announcement: announcement?.(sections, toolbars) ?? "",
    isSaved,
  };
}
