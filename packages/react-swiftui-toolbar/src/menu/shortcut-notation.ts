import { isAppleDevice, keyName, parseShortcut } from "../dom/shortcut.js";
import type { KEY_LABELS } from "../environment/labels/controls.js";

const ARROWS: Record<string, string> = {
  arrowup: "↑",
  arrowdown: "↓",
  arrowleft: "←",
  arrowright: "→",
};

const APPLE_KEYS: Record<string, string> = {
  enter: "↩",
  backspace: "⌫",
  delete: "⌦",
  escape: "⎋",
  tab: "⇥",
};

function present(parts: (string | false)[]): string[] {
  return parts.filter((part) => part !== false);
}

/** A shortcut as this device writes it: `⇧⌘S` or `Ctrl+Shift+S`. */
export function shortcutNotation(text: string, labels: typeof KEY_LABELS): string {
  const { key, alt, ctrl, meta, shift } = parseShortcut(text);
  const name = ARROWS[key] ?? keyName(key);
  if (isAppleDevice()) {
    return present([
      ctrl && "⌃",
      alt && "⌥",
      shift && "⇧",
      meta && "⌘",
      APPLE_KEYS[key] ?? name,
    ]).join("");
  }
  const { controlKey, altKey, shiftKey, metaKey } = labels;
  return present([
    ctrl && controlKey,
    alt && altKey,
    shift && shiftKey,
    meta && metaKey,
    name,
  ]).join("+");
}
