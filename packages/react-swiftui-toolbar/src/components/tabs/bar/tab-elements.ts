/** The tabs that show in a bar or its capsule, More among them. */
export const shownTabsIn = (parent: Element): HTMLElement[] => [
  ...parent.querySelectorAll<HTMLElement>(".tb-tab:not(.tb-overflowed-tab)"),
];

/** The tabs that are in More. */
export const overflowedTabsIn = (parent: Element): HTMLElement[] => [
  ...parent.querySelectorAll<HTMLElement>(".tb-overflowed-tab"),
];

/** The attributes that make a control a tab, or one of a set of links. */
export function tabAttributes(isCurrent: boolean, isNavigation: boolean): object {
  return {
    "data-state": isCurrent ? "active" : "inactive",
    ...(isNavigation
      ? { "aria-current": isCurrent ? "page" : undefined }
      : { role: "tab", "aria-selected": isCurrent }),
  };
}
