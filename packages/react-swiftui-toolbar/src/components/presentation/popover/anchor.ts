import { createContext, useContext, useState, type RefObject } from "react";
import { useLayoutEffect, useStableCallback } from "../../../foundation/dom/hooks.js";
import { ScreenContext } from "../../../bars/store/contexts.js";
import { visibleProxyFor } from "../../../bars/store/visible-proxy.js";
import { usePresentation, type Presentation } from "../modal/context.js";
import { controlOf } from "../modal/opener.js";

export const AnchorContext = /* @__PURE__ */ createContext<HTMLElement | undefined>(undefined);

function findAnchor(
  given: RefObject<HTMLElement | null> | undefined,
  { origin, opener }: Presentation,
): HTMLElement | undefined {
  if (given?.current) return visibleProxyFor(given.current);
  const host = origin.closest<HTMLElement>(".tb-host[data-placement]");
  return (host && controlOf(host, opener)) ?? (opener && visibleProxyFor(opener));
}

/**
 * The element that a popover points at, which follows its control into More and out again. There
 * is none unless `accepts` takes it. That is settled on opening, so that turning the device loses no
 * state.
 */
export function useAnchor(
  given: RefObject<HTMLElement | null> | undefined,
  accepts: (anchor: HTMLElement) => boolean,
): HTMLElement | undefined {
  const presentation = usePresentation();
  const store = useContext(ScreenContext);
  const [anchor, setAnchor] = useState(() => {
    const found = findAnchor(given, presentation);
    return found && accepts(found) ? found : undefined;
  });
  const follow = useStableCallback(() => {
    const next = findAnchor(given, presentation);
    if (anchor && next?.isConnected && next !== anchor) setAnchor(next);
  });
  useLayoutEffect(follow);
  useLayoutEffect(() => store?.laidOut.subscribe(follow), [store, follow]);
  return anchor;
}
