/** The focused element of the document or shadow root that holds `node`. */
export function activeElementNear(node: Node): HTMLElement | null {
  const root = node.getRootNode() as Partial<DocumentOrShadowRoot>;
  return (root.activeElement as HTMLElement | null | undefined) ?? null;
}

/** Whether nothing usable near `node` has the focus. */
export function isFocusLost(node: Node): boolean {
  return activeElementNear(node)?.matches("body,[inert] *") ?? true;
}

export function focus(element: HTMLElement | null | undefined): void {
  element?.focus({ preventScroll: true });
}
