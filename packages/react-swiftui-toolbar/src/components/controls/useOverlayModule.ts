import { useContext } from "react";
import { appendElement, listen } from "../../foundation/dom/elements.js";
import { useLazyModule, type LazyModule } from "../../foundation/dom/lazy.js";
import { LOAD_LABELS } from "../../foundation/settings/labels/controls.js";
import { useSettings } from "../../foundation/settings/settings.js";
import { ScreenContext } from "../../bars/store/contexts.js";

/**
 * The code of a menu or a presentation. If that fails to load, the overlay is closed, so that it
 * cannot open late, and a notice says so until the next press or key.
 */
export function useOverlayModule<Module>(
  lazy: LazyModule<Module>,
  isOpen: boolean,
  close: () => void,
): Module | undefined {
  const { labels, colorScheme = "auto", portalContainer } = useSettings();
  const store = useContext(ScreenContext);

  return useLazyModule(lazy, isOpen, () => {
    close();
    // Built by hand, since `Layer` is among the code that has not loaded.
    const root = store?.elements?.screen.getRootNode() ?? document;
    const container = portalContainer ?? (root as Document).body ?? root;
    const layer = appendElement(container, "tb-root tb-layer");
    layer.setAttribute("role", "alert");
    layer.dataset.scheme = colorScheme;
    appendElement(layer, "tb-notice").append(labels?.loadFailed ?? LOAD_LABELS.loadFailed);
    const remove = (): void => layer.remove();
    listen(
      layer.ownerDocument,
      { pointerdown: remove, keydown: remove },
      { once: true, capture: true },
    );
  });
}
