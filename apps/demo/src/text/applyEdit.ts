import type { Editor } from "./edits.js";

/** Edits a field as if by typing, so that it reports the change and Undo takes it back. */
export function applyEdit(field: HTMLTextAreaElement, editor: Editor): void {
  const { value, selectionStart, selectionEnd, selectionDirection } = field;
  const { range, text, selection } = editor(value, { start: selectionStart, end: selectionEnd });
  field.focus();
  if (text === value.slice(range.start, range.end)) return;

  field.setSelectionRange(range.start, range.end);
  // Deprecated, but nothing else adds to the browser's undo history.
  document.execCommand(text ? "insertText" : "delete", false, text);
  field.setSelectionRange(selection.start, selection.end, selectionDirection);
}
