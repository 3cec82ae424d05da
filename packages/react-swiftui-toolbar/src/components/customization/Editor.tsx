"use client";

import { useState, useSyncExternalStore, type ReactElement } from "react";
import { Button } from "../controls/Button.js";
import { useOverlayModule } from "../controls/useOverlayModule.js";
import { Glyph } from "../../foundation/dom/glyphs.js";
import { lazyModule } from "../../foundation/dom/lazy.js";
import { DATA_ROWS, protocolProps } from "../../foundation/protocol.js";
import { CUSTOMIZATION_LABELS } from "../../foundation/settings/labels/customization.js";
import { useLabels } from "../../foundation/settings/settings.js";
import { PAGE_SCOPE, ScopeContext } from "../../bars/store/contexts.js";
import { ItemHost } from "../../bars/store/ItemHost.js";
import { ScopeProvider } from "../../bars/store/ScopeProvider.js";
import type { ScreenStore } from "../../bars/store/store.js";
import type { ItemData } from "../../bars/store/types.js";
import { belongsTo } from "./arrange.js";
import { ContextMenu } from "./ContextMenu.js";
import { isEmptied } from "./is-emptied.js";
import type { CustomizableToolbar } from "./types.js";
import { useScreenToolbars } from "./useScreenToolbars.js";

const SLIDERS =
  "M3 7h9.5m5 0H21M3 17h3.5m5 0H21M15 4.5a2.5 2.5 0 1 0 .01 0M9 14.5a2.5 2.5 0 1 0 .01 0";

const panelCode = /* @__PURE__ */ lazyModule(() => import("./panel/Panel.js"));

interface EditorProps {
  store: ScreenStore;
  toolbar: CustomizableToolbar;
}

function usesBottomBar({ id, screenItems }: CustomizableToolbar): boolean {
  return screenItems.current.some((item) => belongsTo(id, item) && item.placement === "bottomBar");
}

interface ScreenEditorProps {
  store: ScreenStore;
  toolbars: CustomizableToolbar[];
}

function ScreenEditor({ store, toolbars }: ScreenEditorProps): ReactElement {
  const labels = useLabels(CUSTOMIZATION_LABELS);
  const [isOpen, setOpen] = useState(false);
  const panel = useOverlayModule(panelCode, isOpen, () => setOpen(false));
  const { subscribe } = store.laidOut;
  const needsMore = useSyncExternalStore(subscribe, () => toolbars.some(isEmptied));
  const hasBottomRow = useSyncExternalStore(subscribe, () => toolbars.some(usesBottomBar));
  // In both bars, since the app may have hidden either.
  const data: ItemData = { kind: "customize", overflows: needsMore ? "always" : "withOthers" };

  const row = (
    <div className="tb-group" {...protocolProps({ [DATA_ROWS]: "" })}>
      <ScopeProvider surface="menu">
        <Button icon={<Glyph path={SLIDERS} />} onClick={() => setOpen(true)}>
          {labels.customizeToolbar}
        </Button>
      </ScopeProvider>
    </div>
  );

  return (
    // These are no items of the toolbar, and stay usable while it is disabled.
    <ScopeContext.Provider value={PAGE_SCOPE}>
      <ItemHost data={{ ...data, placement: "topBarTrailing" }}>{row}</ItemHost>
      {hasBottomRow && <ItemHost data={{ ...data, placement: "bottomBar" }}>{row}</ItemHost>}
      <ContextMenu store={store} label={labels.toolbarMenu}>
        {row}
      </ContextMenu>
      {panel && (
        <panel.Panel store={store} toolbars={toolbars} open={isOpen} onOpenChange={setOpen} />
      )}
    </ScopeContext.Provider>
  );
}

/** The ways into the customization panel: a row in More, and a context menu on the bars. */
export function Editor({ store, toolbar }: EditorProps): ReactElement | null {
  const toolbars = useScreenToolbars(store, toolbar);
  return toolbars?.length ? <ScreenEditor store={store} toolbars={toolbars} /> : null;
}
