export const KEY_LABELS = {
  altKey: "Alt",
  controlKey: "Ctrl",
  metaKey: "Meta",
  shiftKey: "Shift",
};

export const KEY_NAME_LABELS = {
  backspaceKey: "Backspace",
  deleteKey: "Delete",
  endKey: "End",
  enterKey: "Enter",
  escapeKey: "Escape",
  homeKey: "Home",
  insertKey: "Insert",
  pageDownKey: "PageDown",
  pageUpKey: "PageUp",
  spaceKey: "Space",
  tabKey: "Tab",
};
