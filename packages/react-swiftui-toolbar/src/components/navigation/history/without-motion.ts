/** Makes a change, and ends every animation that it starts, a sheet's too. */
export function withoutMotion(root: HTMLElement, change: () => void): void {
  const all = (): Animation[] => (root.getRootNode() as Partial<Document>).getAnimations?.() ?? [];
  const before = new Set(all());
  change();
  for (const animation of all()) {
    const hasEnd = animation.effect?.getComputedTiming().endTime !== Infinity;
    if (hasEnd && !before.has(animation)) animation.finish();
  }
}
