/** The last match that no screen of a stack inside the panel has covered. */
export function findFrontmost(panel: Element, selector: string): HTMLElement | undefined {
  return [...panel.querySelectorAll<HTMLElement>(selector)].findLast(
    (each) => !panel.contains(each.closest("[inert]")),
  );
}
