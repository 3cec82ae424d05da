import { isAppleDevice, type Shortcut } from "./shortcut.js";

const US_SYMBOLS: Record<string, string> = {
  Backquote: "`",
  Backslash: "\\",
  BracketLeft: "[",
  BracketRight: "]",
  Comma: ",",
  Equal: "=",
  Minus: "-",
  Period: ".",
  Quote: "'",
  Semicolon: ";",
  Slash: "/",
  Space: " ",
};

const NON_LATIN_LETTER = /^(?!\p{Script=Latin})[\p{L}\p{M}]/u;
const SYMBOL = /^[^\p{L}\d ]$/u;

/** What a US keyboard has on this physical key. */
function usKeyOf({ code = "" }: KeyboardEvent): string {
  return US_SYMBOLS[code] ?? code.replace(/^(Key|Digit)/, "").toLowerCase();
}

/** The Latin name of a key whose character the layout or a modifier has changed. */
function baseKeyOf(event: KeyboardEvent, typed: string): string | undefined {
  const { altKey, ctrlKey, metaKey, shiftKey, keyCode } = event;
  if (/^[a-z\d]$/.test(typed)) return;
  const usKey = usKeyOf(event);
  const isNonLatin = NON_LATIN_LETTER.test(typed);
  const isOption = altKey && isAppleDevice();
  // Windows takes Control with Alt for AltGr, which types a character.
  if (ctrlKey && altKey && !isOption && !isNonLatin) return;
  // Unlike `code`, the legacy `keyCode` follows the layout, so it is right on AZERTY and Dvorak.
  if (keyCode >= 65 && keyCode <= 90) return String.fromCharCode(keyCode).toLowerCase();
  const isModifiedDigit = /^\d$/.test(usKey) && (altKey || ctrlKey || metaKey || shiftKey);
  // With Command, Option may leave a character unchanged, and then it is the one that is meant.
  const isChangedByOption = isOption && !/^[!-~]$/.test(typed);
  return isNonLatin || isChangedByOption || isModifiedDigit ? usKey : undefined;
}

/** The shortcuts that a key press can mean, the likeliest first: its character, then its key. */
export function shortcutsOf(event: KeyboardEvent): Shortcut[] {
  // Autofill sends key events that have no key.
  const key = (event.key ?? "").toLowerCase();
  const { altKey: alt, ctrlKey: ctrl, metaKey: meta, shiftKey: shift } = event;
  const exact = { key, alt, ctrl, meta, shift };
  const isApple = isAppleDevice();
  // Firefox on a Mac reports Option as AltGraph.
  const isAltGr = !isApple && event.getModifierState?.("AltGraph");
  const typed =
    isAltGr && alt && !/^[a-z\d]$/.test(key) ? { ...exact, alt: false, ctrl: false } : exact;
  const meanings = [typed];

  // Which modifiers a symbol needs depends on the layout, and AZERTY's digits need Shift.
  // With Command, a Mac reports the unshifted character, so there Shift with a digit is meant.
  const isSymbol = SYMBOL.test(key);
  if (isSymbol || (/^\d$/.test(key) && !meta)) meanings.push({ ...typed, shift: false });
  if (isSymbol && isApple && key !== usKeyOf(event)) {
    meanings.push({ ...typed, shift: false, alt: false });
  }

  const baseKey = !isAltGr && baseKeyOf(event, key);
  return baseKey ? [...meanings, { ...exact, key: baseKey }] : meanings;
}
