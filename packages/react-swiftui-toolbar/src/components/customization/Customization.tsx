"use client";

import {
  useContext,
  useMemo,
  useRef,
  useSyncExternalStore,
  type ReactElement,
  type RefObject,
} from "react";
import { ScreenContext } from "../../bars/store/contexts.js";
import { ItemHost } from "../../bars/store/ItemHost.js";
import type { Item } from "../../bars/store/types.js";
import {
  subscribeToNothing,
  useLayoutEffect,
  useStableCallback,
} from "../../foundation/dom/hooks.js";
import { useLazyModule } from "../../foundation/dom/lazy.js";
import { DATA_ADDED_SPACER, DATA_SEPARATES, protocolProps } from "../../foundation/protocol.js";
import {
  parseCustomization,
  type ToolbarCustomization,
} from "../../resolver/customization-format.js";
import { arrangeToolbar } from "./arrange.js";
import { editorCode } from "./editor-lazy.js";
import { subscribeToStored } from "./storage-events.js";
import { readStored } from "./storage.js";
import type { Arrange, CustomizationProps } from "./types.js";
import { warnOfLockedItems, warnOfUnreadable } from "./warnings.js";

interface Props extends CustomizationProps {
  id: string;
  /** What the toolbar has declared, which calls the function in `applyRef`. */
  arrange: Arrange;
  applyRef: RefObject<Arrange | undefined>;
}

/** Applies a toolbar's customization, and renders its added spacers and the ways to edit it. */
export function Customization({ id, arrange, applyRef, ...props }: Props): ReactElement | null {
  const store = useContext(ScreenContext);
  const isControlled = props.customization !== undefined;
  const text = useSyncExternalStore(isControlled ? subscribeToNothing : subscribeToStored, () =>
    isControlled ? props.customization && JSON.stringify(props.customization) : readStored(id),
  );
  // By value, so that an inline object lays nothing out again.
  const defaultText = JSON.stringify(props.defaultCustomization);
  const customization = useMemo(
    () => parseCustomization(text) ?? parseCustomization(defaultText),
    [text, defaultText],
  );
  const screenItems = useRef<Item[]>([]);

  useLayoutEffect(() => {
    if (process.env.NODE_ENV === "production") return;
    if ([text, defaultText].some((each) => each && !parseCustomization(each))) warnOfUnreadable(id);
  }, [id, text, defaultText]);

  useLayoutEffect(() => {
    applyRef.current = (items) => {
      // Toolbars of one screen that share an id are one toolbar, which the first arranges.
      const isFirst = items.find(({ toolbar }) => toolbar?.id === id)?.toolbar?.arrange === arrange;
      screenItems.current = isFirst ? items : [];
      if (process.env.NODE_ENV !== "production") warnOfLockedItems(id, items);
      return isFirst ? arrangeToolbar(id, customization, items) : items;
    };
    store?.declared.emit();
  }, [id, store, customization, arrange, applyRef]);

  const onChange = useStableCallback((next: ToolbarCustomization | null) =>
    props.onCustomizationChange?.(next),
  );
  const onError = useStableCallback((error: unknown) => props.onCustomizationError?.(error));
  const toolbar = useMemo(
    () => ({ id, customization, isDefault: !text, isControlled, screenItems, onChange, onError }),
    [id, customization, text, isControlled, onChange, onError],
  );
  const code = useLazyModule(editorCode, !!store);
  if (!store) return null;

  return (
    <>
      {customization?.items.map(
        ({ id, spacer, placement, accessoryBarId }, index) =>
          spacer && (
            <ItemHost
              key={index}
              data={{ placement, accessoryBarId }}
              {...protocolProps({ [DATA_ADDED_SPACER]: id })}
            >
              <span className="tb-spacer" {...protocolProps({ [DATA_SEPARATES]: spacer })} />
            </ItemHost>
          ),
      )}
      {code && <code.Editor store={store} toolbar={toolbar} />}
    </>
  );
}
