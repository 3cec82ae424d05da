import { useContext, useEffect } from "react";
import { ScreenContext } from "../../bars/store/contexts.js";

const FORM_BUTTON = ":is([type=submit],[type=reset]):not([form])";

/**
 * Gives a form the submit and reset buttons of its screen's toolbars that belong to no form. The
 * layout already does that for a toolbar that is declared inside one.
 */
export function useToolbarButtons(formId: string): void {
  const store = useContext(ScreenContext);
  useEffect(() => {
    if (!store) return;
    const claimed = new Set<Element>();
    const claim = (): void => {
      for (const host of store.items.keys()) {
        for (const button of host.querySelectorAll(FORM_BUTTON)) {
          if (button.closest("form")) continue;
          button.setAttribute("form", formId);
          claimed.add(button);
        }
      }
    };
    claim();
    const unsubscribe = store.laidOut.subscribe(claim);
    return () => {
      unsubscribe();
      for (const button of claimed) button.removeAttribute("form");
    };
  }, [store, formId]);
}
