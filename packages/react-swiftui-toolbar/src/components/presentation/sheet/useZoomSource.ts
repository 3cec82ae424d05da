import { useContext } from "react";
import { useStableCallback } from "../../../foundation/dom/hooks.js";
import { warnOnce } from "../../../foundation/settings/warn.js";
import { ScreenContext } from "../../../bars/store/contexts.js";
import { visibleProxyFor } from "../../../bars/store/visible-proxy.js";
import { usePresentation } from "../modal/context.js";
import { controlOf } from "../modal/opener.js";
import type { SheetProps } from "../types.js";

/** A function that finds what shows of a sheet's `zoomFrom`: the control, or More in its place. */
export function useZoomSource(zoomFrom: SheetProps["zoomFrom"]): () => HTMLElement | undefined {
  const { isOpen, opener } = usePresentation();
  const store = useContext(ScreenContext);

  return useStableCallback(() => {
    if (!zoomFrom) return;
    if (typeof zoomFrom !== "string") {
      if (zoomFrom.current) return visibleProxyFor(zoomFrom.current);
    } else {
      const items = [...(store?.items.values() ?? [])];
      const item = items.find(({ transitionSource }) => transitionSource === zoomFrom);
      if (item) return controlOf(item.host, opener);
    }
    if (process.env.NODE_ENV !== "production" && isOpen) {
      warnOnce(
        typeof zoomFrom === "string"
          ? `<Sheet zoomFrom="${zoomFrom}"> names no item of its screen, so it slides up. ` +
              `Give a <ToolbarItem> there transitionSource="${zoomFrom}".`
          : "<Sheet zoomFrom> is an empty ref, so it slides up. Pass the ref to a mounted control.",
      );
    }
  });
}
