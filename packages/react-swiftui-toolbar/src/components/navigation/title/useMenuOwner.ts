import { useContext, useEffect, useState, type RefObject } from "react";
import { ScreenContext } from "../../../bars/store/contexts.js";
import { focusableIn } from "../../../bars/store/markup.js";
import { nameOf } from "../../../foundation/dom/accessible-name.js";
import { listen } from "../../../foundation/dom/elements.js";
import { targetOf } from "../../../foundation/dom/input.js";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { TITLE_MENU_LABELS } from "../../../foundation/settings/labels/navigation.js";
import { useLabels } from "../../../foundation/settings/settings.js";

/** The principal item that the menu's host follows, unless that has controls of its own. */
function plainPrincipalBefore(host: HTMLElement | null): HTMLElement | undefined {
  const before = host?.previousElementSibling as HTMLElement | null | undefined;
  return before?.dataset.placement === "principal" && !focusableIn(before).length
    ? before
    : undefined;
}

/**
 * Lets a click on a principal item open the title's menu. Returns the name of the menu's button,
 * unless the title gives it one.
 */
export function useMenuOwner(hostRef: RefObject<HTMLElement | null>): string | undefined {
  const store = useContext(ScreenContext);
  const { titleMenu } = useLabels(TITLE_MENU_LABELS);
  const [name, setName] = useState<string>();

  useLayoutEffect(() => {
    const rename = (): void => {
      const principal = plainPrincipalBefore(hostRef.current);
      const title = store?.layout?.titles.find(({ host }) => host.id === store.titleId)?.host;
      const hasTitle = title && (nameOf(title) || title.querySelector("input"));
      setName((principal && nameOf(principal)) || (hasTitle ? undefined : titleMenu));
    };
    if (store?.layout) rename();
    return store?.laidOut.subscribe(rename);
  }, [store, hostRef, titleMenu]);

  useEffect(() => {
    const click = (event: MouseEvent): void => {
      const host = hostRef.current;
      if (!plainPrincipalBefore(host)?.contains(targetOf(event) ?? null)) return;
      // With its `detail`, so that the menu knows that no key has opened it.
      host?.querySelector("button")?.dispatchEvent(new MouseEvent("click", event));
    };
    return store?.elements && listen(store.elements.topBars, { click });
  }, [store, hostRef]);

  return name;
}
