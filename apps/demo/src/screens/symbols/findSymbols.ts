export const SCOPES = ["All", "Outline", "Filled"];

/** The names that hold every word of the query. Those that start with it lead, and numbers trail. */
export function findSymbols(names: string[], query: string, scope: string): string[] {
  const words = query
    .toLowerCase()
    .split(/[\s.]+/)
    .filter(Boolean);
  const start = words.join(".");
  const isInScope = (name: string): boolean =>
    scope === "All" || /\.fill\b/.test(name) === (scope === "Filled");
  const rank = (name: string): number => Number(start ? !name.startsWith(start) : /^\d/.test(name));
  return names
    .filter((name) => isInScope(name) && words.every((word) => name.includes(word)))
    .sort((a, b) => rank(a) - rank(b));
}
