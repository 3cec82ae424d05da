import { contextMenuCode } from "../context-menu/lazy.js";
import { editorCode } from "../customization/editor-lazy.js";
import { inspectorCode } from "../inspector/lazy.js";
import { menuCode } from "../menu/lazy.js";
import { renameCode } from "../navigation/lazy.js";
import { alertCode, confirmationCode, popoverCode, sheetCode } from "./lazy.js";

/**
 * Resolves when the code for menus and presentations has loaded, after which they open
 * synchronously. It is for a test set-up; apps need not call it.
 */
export async function preloadOverlays(): Promise<void> {
  const presentations = [sheetCode, popoverCode, alertCode, confirmationCode, inspectorCode];
  const all = [...presentations, menuCode, contextMenuCode, renameCode, editorCode];
  await Promise.all(all.map((code) => code.load()));
}
