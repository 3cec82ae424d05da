import { useRef, useState, type RefObject } from "react";
import { declaredItems } from "../customization/arrange.js";
import { saveCustomization } from "../customization/save.js";
import type { CustomizableToolbar } from "../customization/types.js";
import { focus } from "../dom/focus.js";
import { useLayoutEffect } from "../dom/hooks.js";
import type { PanelLabels } from "../environment/labels/customization.js";
import { editCustomization, type CustomizationEdit } from "../resolver/customization-edits.js";
import type { SpacerSize } from "../resolver/customization-format.js";
import { spacerName, type PanelItem, type PanelSection } from "./sections.js";
import { fillIn } from "./words.js";

export interface Editing {
  add: (section: PanelSection, item: PanelItem) => void;
  addSpacer: (section: PanelSection, size: SpacerSize) => void;
  remove: (section: PanelSection, item: PanelItem) => void;
  /** Takes the ids of the section's movable items, in their new order. */
  reorder: (section: PanelSection, ids: string[]) => void;
  /** Says where an item stands, once it has come to rest. */
  announceMove: (item: PanelItem) => void;
  reset: () => void;
  /** What has just happened, for a screen reader. */
  announcement: string;
  isSaved: boolean;
}

interface Report {
  label: string;
  name: string;
  /** Finds the item that it is about. */
  find?: (section: PanelSection) => PanelItem | undefined;
}

export const movableIds = ({ shown }: PanelSection): string[] =>
  shown.flatMap(({ id }) => id ?? []);

/** Worded from the list as it is now, since the owner of a controlled toolbar may refuse an edit. */
function word({ label, name, find }: Report, sections: PanelSection[]): string {
  if (!find) return fillIn(label, { name });
  const section = sections.find(find);
  const item = section && find(section);
  if (!item) return "";
  const position = section.shown.indexOf(item) + 1;
  return fillIn(label, { name, position, count: section.shown.length });
}

/** The panel's edits: each is saved at once and announced, and the focus follows its item. */
export function useEditing(
  sections: PanelSection[],
  toolbars: CustomizableToolbar[],
  labels: PanelLabels,
  panelRef: RefObject<HTMLElement | null>,
): Editing {
  const [report, setReport] = useState<Report>();
  const [isSaved, setSaved] = useState(true);
  const followed = useRef<{ key: string; from: Element | null | undefined }>(undefined);

  const buttonFor = (key: string): HTMLElement | undefined =>
    [...(panelRef.current?.querySelectorAll<HTMLElement>("[data-item]") ?? [])].find(
      ({ dataset }) => dataset.item === key,
    );

  useLayoutEffect(() => {
    if (!followed.current || followed.current.from?.isConnected) return;
    const button = buttonFor(followed.current.key);
    followed.current = undefined;
    focus(button ?? panelRef.current);
    if (button?.matches(":focus-visible")) button.scrollIntoView?.({ block: "nearest" });
  });

  const edit = ({ toolbar }: PanelSection, change: CustomizationEdit): void => {
    const declared = declaredItems(toolbar.id, toolbar.screenItems.current);
    const next = editCustomization(declared, toolbar.customization, change);
    setSaved(saveCustomization(toolbar, next));
  };
  const reportOn = (label: string, { key, name }: PanelItem): void =>
    setReport({ label, name, find: ({ shown }) => shown.find((each) => each.key === key) });

  return {
    add(section, item) {
      followed.current = { key: item.key, from: buttonFor(item.key) };
      edit(section, { type: "show", id: item.id ?? "" });
      reportOn(labels.itemAdded, item);
    },
    addSpacer(section, size) {
      const known = new Set(section.shown.map(({ key }) => key));
      edit(section, { type: "addSpacer", size, after: movableIds(section).at(-1) ?? "" });
      setReport({
        label: labels.itemAdded,
        name: spacerName(size, labels),
        find: ({ key, shown }) =>
          shown.find((each) => key === section.key && each.spacer && !known.has(each.key)),
      });
    },
    remove(section, item) {
      followed.current = { key: item.spacer ?? item.key, from: buttonFor(item.key) };
      edit(section, { type: "hide", id: item.id ?? "" });
      setReport({ label: labels.itemRemoved, name: item.name });
    },
    reorder(section, ids) {
      setReport(undefined);
      edit(section, { type: "reorder", ids });
    },
    announceMove: (item) => reportOn(labels.itemMoved, item),
    reset() {
      setSaved(toolbars.map((toolbar) => saveCustomization(toolbar, null)).every(Boolean));
      setReport({ label: labels.toolbarWasReset, name: "" });
    },
    announcement: report ? word(report, sections) : "",
    isSaved,
  };
}
