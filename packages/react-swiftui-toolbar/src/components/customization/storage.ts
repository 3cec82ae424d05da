export const storageKey = (id: string): string => `react-swiftui-toolbar:${id}`;

/** What storage has refused, by key. It replaces what is stored until the page is left. */
export const unsaved = /* @__PURE__ */ new Map<string | null, string | null>();

export function readStored(id: string): string | null | undefined {
  const key = storageKey(id);
  try {
    return unsaved.has(key) ? unsaved.get(key) : window.localStorage.getItem(key);
  } catch {
    // Storage is forbidden, or this is a server.
    return null;
  }
}
