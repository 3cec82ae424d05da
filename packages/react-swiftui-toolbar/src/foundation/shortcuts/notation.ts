import { isAppleDevice, keyName, parseShortcut } from "./shortcut.js";
import { KEY_LABELS, KEY_NAME_LABELS } from "../settings/labels/keys.js";
import type { Labels } from "../settings/labels/index.js";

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
export function shortcutNotation(text: string, translations?: Partial<Labels>): string {
  const labels = { ...KEY_LABELS, ...KEY_NAME_LABELS, ...translations };
  const { key, alt, ctrl, meta, shift } = parseShortcut(text);
  const english = keyName(key);
  const label = `${english.replace(/./, (letter) => letter.toLowerCase())}Key` as keyof Labels;
  const name = ARROWS[key] ?? labels[label] ?? english;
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
