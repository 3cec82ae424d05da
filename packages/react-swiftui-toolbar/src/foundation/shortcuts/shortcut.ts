export interface Shortcut {
  /** In lower case, as `KeyboardEvent.key` names it. */
  key: string;
  alt: boolean;
  ctrl: boolean;
  meta: boolean;
  shift: boolean;
}

const KEY_ALIASES: Record<string, string> = {
  esc: "escape",
  return: "enter",
  space: " ",
  up: "arrowup",
  down: "arrowdown",
  left: "arrowleft",
  right: "arrowright",
};

export function isAppleDevice(): boolean {
  return /Mac|iP/.test(navigator.platform);
}

/** Reads `"mod+shift+s"`, where `mod` is Command on Apple's devices and Control on others. */
export function parseShortcut(text: string): Shortcut {
  // A plus at the very end is the key itself.
  const modifiers = text.toLowerCase().split(/\+(?!$)/);
  const key = modifiers.pop() ?? "";
  const has = (names: RegExp): boolean => modifiers.some((name) => names.test(name));
  const hasMod = has(/^mod$/);
  return {
    key: KEY_ALIASES[key] ?? key,
    alt: has(/^(alt|option)$/),
    ctrl: has(/^(ctrl|control)$/) || (hasMod && !isAppleDevice()),
    meta: has(/^(meta|cmd|command)$/) || (hasMod && isAppleDevice()),
    shift: has(/^shift$/),
  };
}

/** A key's name with its capitals: `S`, `Enter`, `ArrowUp`. */
export function keyName(key: string): string {
  if (key === " ") return "Space";
  return key.replace(/^(arrow|page)?./, (start) => {
    return start.replace(/^.|.$/g, (letter) => letter.toUpperCase());
  });
}

/** A shortcut as `aria-keyshortcuts` wants it. */
export function ariaShortcut({ key, alt, ctrl, meta, shift }: Shortcut): string {
  const parts = [ctrl && "Control", alt && "Alt", shift && "Shift", meta && "Meta", keyName(key)];
  return parts.filter(Boolean).join("+");
}
