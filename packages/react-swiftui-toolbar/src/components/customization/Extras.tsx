"use client";

import { useState, type ReactElement } from "react";
import { useIsHydrated, useLayoutEffect } from "../../foundation/dom/hooks.js";
import { useLazyModule } from "../../foundation/dom/lazy.js";
import { ItemHost } from "../../bars/store/ItemHost.js";
import type { EditorProps } from "./Editor.js";
import { editorCode } from "./lazy.js";

/** What a toolbar with an `id` holds beside its children: the added spacers, and the editor. */
export function Extras({ store, toolbar }: EditorProps): ReactElement | null {
  // The server has rendered neither. A layout effect brings them in before the next paint.
  const [isReady, setReady] = useState(useIsHydrated());
  useLayoutEffect(() => setReady(true), []);
  const code = useLazyModule(editorCode, true);
  if (!isReady) return null;

  return (
    <>
      {toolbar.customization?.items.map(
        ({ id, spacer, placement, accessoryBarId }, index) =>
          spacer && (
            <ItemHost key={index} data={{ placement, accessoryBarId }} data-added-spacer={id}>
              <span className="tb-spacer" data-separates={spacer} />
            </ItemHost>
          ),
      )}
      {code && <code.Editor store={store} toolbar={toolbar} />}
    </>
  );
}
