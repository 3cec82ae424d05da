const PAGE_PART = "header,nav,main,footer,.tb-root";

/**
 * Returns a function that lists where other libraries have put popups since a layer opened: what
 * follows it in the body, and the containers that were waiting empty.
 */
export function trackPortals(layer: HTMLElement): () => HTMLElement[] {
  const { body } = layer.ownerDocument;
  const children = (): HTMLElement[] => [...body.children] as HTMLElement[];
  const own = children().indexOf(layer);
  const earlier = children().slice(0, own < 0 ? undefined : own);
  const page = new Set(earlier.filter((child) => !child.matches("div:empty")));
  return () => children().filter((child) => !page.has(child) && !child.matches(PAGE_PART));
}

/** The positioned elements of a portal, which may be inside wrappers that take no space. */
export function popupsIn(element: HTMLElement): HTMLElement[] {
  if (element.matches(PAGE_PART)) return [];
  if (/fixed|absolute/.test(getComputedStyle(element).position)) return [element];
  return element.offsetHeight ? [] : ([...element.children] as HTMLElement[]).flatMap(popupsIn);
}

/** Whether a control in the layer has a popup open outside it. */
export function hasOpenPopup(layer: HTMLElement): boolean {
  const triggers = layer.querySelectorAll(
    "[aria-expanded=true]:is([aria-haspopup],[role=combobox])",
  );
  return [...triggers].some((trigger) => {
    const popup = layer.ownerDocument.getElementById(trigger.getAttribute("aria-controls") ?? "");
    return !!popup && !popup.closest(".tb-root");
  });
}

/** A tooltip that another library is showing over the layer. */
export function findOpenTooltip(layer: HTMLElement): Element | undefined {
  return [...layer.ownerDocument.querySelectorAll("[role=tooltip]")].find(
    (tooltip) => !tooltip.closest(".tb-root,[inert]") && tooltip.getClientRects().length,
  );
}
