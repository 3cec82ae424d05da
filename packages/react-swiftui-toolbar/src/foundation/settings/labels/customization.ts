export const CUSTOMIZATION_LABELS = {
  customizeToolbar: "Customize Toolbar…",
  toolbarMenu: "Toolbar",
};

export const CUSTOMIZATION_PANEL_LABELS = {
  customizeTitle: "Customize Toolbar",
  customizeHint: "Drag an item to move it, or use the arrow keys on its handle.",
  customizationNotSaved: "Your changes could not be saved.",
  resetToolbar: "Reset to Default",
  toolbarWasReset: "The toolbar was reset.",
  fixedSpace: "Space",
  flexibleSpace: "Flexible Space",
  addItem: "Add {name}",
  removeItem: "Remove {name}",
  reorderItem: "Reorder {name}",
  moveItemUp: "Move Up",
  moveItemDown: "Move Down",
  moveItemFirst: "Move to Start",
  moveItemLast: "Move to End",
  itemLocked: "Locked",
  itemAdded: "{name} added, position {position} of {count}.",
  itemMoved: "{name} moved to position {position} of {count}.",
  itemRemoved: "{name} removed.",
  sectionAvailable: "Available",
  sectionToolbar: "In the Toolbar",
  sectionTopLeading: "Start of Top Bar",
  sectionTopCenter: "Middle of Top Bar",
  sectionTopTrailing: "End of Top Bar",
  sectionPinned: "Pinned to Top Bar",
  sectionTitle: "Title",
  sectionMore: "More Menu",
  sectionAccessory: "Accessory Bar",
  sectionOrnament: "Above Bottom Bar",
  sectionKeyboard: "Keyboard Bar",
  sectionBottom: "Bottom Bar",
  sectionStatus: "Status",
  sectionFooter: "Actions",
};

export type PanelLabels = typeof CUSTOMIZATION_PANEL_LABELS;

export type CustomizationLabels = typeof CUSTOMIZATION_LABELS & PanelLabels;
