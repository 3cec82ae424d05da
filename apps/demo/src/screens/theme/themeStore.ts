import { useSyncExternalStore } from "react";

/** Each tint reads as text in its scheme. */
export const THEMES = [
  { id: "berry", name: "Berry", tint: "light-dark(#b81d63, #ff8ab8)" },
  { id: "forest", name: "Forest", tint: "light-dark(#17703a, #5fd68a)" },
  { id: "ember", name: "Ember", tint: "light-dark(#ad4300, #ffa45c)" },
  { id: "iris", name: "Iris", tint: "light-dark(#5b45d6, #b3a6ff)" },
] as const;

// The store lives outside React and holds only an id, as Redux or Zustand might.
let themeId: string = THEMES[0].id;
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function setThemeId(id: string): void {
  themeId = id;
  for (const listener of listeners) listener();
}

export function showNextTheme(): void {
  const next = THEMES[THEMES.findIndex(({ id }) => id === themeId) + 1];
  setThemeId((next ?? THEMES[0]).id);
}

export function useTheme(): (typeof THEMES)[number] {
  const id = useSyncExternalStore(subscribe, () => themeId);
  return THEMES.find((theme) => theme.id === id) ?? THEMES[0];
}
