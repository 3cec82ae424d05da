"use client";

import { useContext, useMemo, useRef, useSyncExternalStore, type ReactNode } from "react";
import {
  subscribeToNothing,
  useLayoutEffect,
  useStableCallback,
} from "../../foundation/dom/hooks.js";
import { ScreenContext } from "../../bars/store/contexts.js";
import type { Item, ToolbarDeclaration } from "../../bars/store/types.js";
import {
  parseCustomization,
  type ToolbarCustomization,
} from "../../resolver/customization-format.js";
import { arrangeToolbar } from "./arrange.js";
import { Extras } from "./Extras.js";
import { readStored, subscribeToStored } from "./storage.js";
import { warnOfLockedItems, warnOfUnreadable } from "./warnings.js";

export interface CustomizationProps {
  /**
   * How a toolbar with an `id` is arranged, for an app that keeps that itself; `null` is the
   * default. With it, `localStorage` is neither read nor written.
   */
  customization?: ToolbarCustomization | null;
  /** The arrangement before the first edit and after a reset, by default the declared one. */
  defaultCustomization?: ToolbarCustomization;
  /** Called after each edit in the panel, and with `null` after a reset. */
  onCustomizationChange?: (customization: ToolbarCustomization | null) => void;
  /** Called when an edit could not be saved, because storage is full or forbidden. */
  onCustomizationError?: (error: unknown) => void;
}

interface Customization {
  arrange?: ToolbarDeclaration["arrange"];
  /** To be rendered inside the toolbar. */
  extras?: ReactNode;
}

/** Applies a toolbar's customization from the first layout on. All that edits it loads later. */
export function useCustomization(id: string | undefined, props: CustomizationProps): Customization {
  const store = useContext(ScreenContext);
  const isControlled = props.customization !== undefined;
  const isStored = id !== undefined && !isControlled;
  const read = (): string | null | undefined =>
    isStored ? readStored(id) : props.customization && JSON.stringify(props.customization);
  // Storage is read while hydrating too, so that the default never shows. No markup depends on it.
  const text = useSyncExternalStore(isStored ? subscribeToStored : subscribeToNothing, read, read);
  // By value, so that an inline object lays nothing out again.
  const defaultText = JSON.stringify(props.defaultCustomization);
  const customization = useMemo(
    () => parseCustomization(text) ?? parseCustomization(defaultText),
    [text, defaultText],
  );

  useLayoutEffect(() => {
    if (process.env.NODE_ENV !== "production" && id !== undefined) {
      if ([text, defaultText].some((each) => each && !parseCustomization(each)))
        warnOfUnreadable(id);
    }
  }, [id, text, defaultText]);

  const onChange = useStableCallback((next: ToolbarCustomization | null) =>
    props.onCustomizationChange?.(next),
  );
  const onError = useStableCallback((error: unknown) => props.onCustomizationError?.(error));
  const screenItems = useRef<Item[]>([]);

  return useMemo(() => {
    if (id === undefined || !store) return {};
    const arrange = (items: Item[]): Item[] => {
      // Toolbars of one screen that share an id are one toolbar, which the first arranges.
      const isFirst = items.find(({ toolbar }) => toolbar?.id === id)?.toolbar?.arrange === arrange;
      screenItems.current = isFirst ? items : [];
      if (process.env.NODE_ENV !== "production") warnOfLockedItems(id, items);
      return isFirst ? arrangeToolbar(id, customization, items) : items;
    };
    const toolbar = {
      id,
      customization,
      isDefault: !text,
      isControlled,
      screenItems,
      onChange,
      onError,
    };
    return { arrange, extras: <Extras store={store} toolbar={toolbar} /> };
  }, [id, store, customization, text, isControlled, onChange, onError]);
}
