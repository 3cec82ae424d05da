import {
  MAX_CUSTOMIZATION_LENGTH,
  type ToolbarCustomization,
} from "../../../resolver/customization-format.js";
import { ownWrites } from "../storage-events.js";
import { storageKey, unsaved } from "../storage.js";
import type { CustomizableToolbar } from "../types.js";

/** Returns whether storage took the text. If not, the text is kept for the visit. */
function store({ id, onError }: CustomizableToolbar, text: string | null): boolean {
  const key = storageKey(id);
  try {
    if (text === null) window.localStorage.removeItem(key);
    else window.localStorage.setItem(key, text);
    unsaved.delete(key);
    return true;
  } catch (error) {
    unsaved.set(key, text);
    onError(error);
    return false;
  } finally {
    ownWrites.emit();
  }
}

/** Applies a customization, or with `null` the default. Returns whether it will last. */
export function saveCustomization(
  toolbar: CustomizableToolbar,
  customization: ToolbarCustomization | null,
): boolean {
  const text = customization && JSON.stringify(customization);
  // It would be read back as the default, and so undo every earlier edit.
  if (text && text.length > MAX_CUSTOMIZATION_LENGTH) {
    const message = `The customization of <Toolbar id="${toolbar.id}"> would pass 100 KB, so the edit was refused. Reset the toolbar.`;
    toolbar.onError(new RangeError(message));
    return false;
  }
  const isSaved = toolbar.isControlled || store(toolbar, text);
  toolbar.onChange(customization);
  return isSaved;
}
