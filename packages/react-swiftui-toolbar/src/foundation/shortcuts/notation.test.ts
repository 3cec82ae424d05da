import { expect, test, vi } from "vitest";
import { shortcutNotation } from "./notation.js";

const GERMAN = {
  controlKey: "Strg",
  spaceKey: "Leertaste",
  deleteKey: "Entf",
  pageUpKey: "Bild auf",
};

test.each([
  ["Win32", "mod+shift+s", "Ctrl+Shift+S", "Strg+Shift+S"],
  ["Win32", "mod+space", "Ctrl+Space", "Strg+Leertaste"],
  ["Win32", "delete", "Delete", "Entf"],
  ["Win32", "pageup", "PageUp", "Bild auf"],
  ["Win32", "alt+f2", "Alt+F2", "Alt+F2"],
  ["MacIntel", "mod+shift+s", "⇧⌘S", "⇧⌘S"],
  ["MacIntel", "mod+space", "⌘Space", "⌘Leertaste"],
  ["MacIntel", "delete", "⌦", "⌦"],
])("on %s, %s is %s, and in German %s", (platform, shortcut, english, german) => {
  vi.spyOn(navigator, "platform", "get").mockReturnValue(platform);
  expect(shortcutNotation(shortcut)).toBe(english);
  expect(shortcutNotation(shortcut, GERMAN)).toBe(german);
});
