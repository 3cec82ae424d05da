import {
  useEffect,
  useInsertionEffect,
  useRef,
  type ComponentType,
  type ReactElement,
  type Ref,
} from "react";
import { useControllable, useStableCallback } from "../../foundation/dom/hooks.js";
import type { LazyModule } from "../../foundation/dom/lazy.js";
import { useOverlayModule } from "../controls/useOverlayModule.js";
import type { PresentationProps, ViewProps } from "./types.js";
import { expectStyles } from "../../foundation/settings/missing-styles.js";

/** Calls back on closing and on unmounting, but not when StrictMode or Activity cleans effects up. */
function useOnDismiss(isOpen: boolean, onDismiss: (() => void) | undefined): void {
  const notify = useStableCallback(() => onDismiss?.());
  const isDue = useRef(false);
  // Only an insertion effect is spared those clean-ups, and it may not set state itself.
  useInsertionEffect(() => () => void (isDue.current ||= isOpen), [isOpen]);
  useEffect(
    () => () => {
      if (isDue.current) notify();
      isDue.current = false;
    },
    [isOpen, notify],
  );
}

/** All of a presentation that is in the first download: its state, and the wait for its code. */
export function usePresenter<Props extends PresentationProps>(
  code: LazyModule<{ View: ComponentType<ViewProps<Props>> }>,
  { open, defaultOpen = false, onOpenChange, onDismiss, ...rest }: Props,
  ref: Ref<HTMLDivElement>,
): ReactElement | null {
  if (process.env.NODE_ENV !== "production")
    expectStyles("presentation", "A sheet, popover, dialog or alert");
  const [isOpen, setOpen] = useControllable(open, defaultOpen, onOpenChange);
  const module = useOverlayModule(code, isOpen, () => setOpen(false));
  useEffect(() => code.preload(), [code]);
  useOnDismiss(isOpen, onDismiss);
  if (!module) return null;
  return <module.View isOpen={isOpen} onClose={() => setOpen(false)} props={{ ...rest, ref }} />;
}
