import type { ReactElement, Ref } from "react";
import { sheetCode } from "./lazy.js";
import type { SheetProps, SheetViewProps } from "./types.js";
import { usePresenter } from "./usePresenter.js";

/** Presents a sheet or a cover, whether `open` or `item` drives it. */
export function useSheetPresenter(
  { item, onItemChange, children, ...rest }: SheetProps & Pick<SheetViewProps, "isCover">,
  ref: Ref<HTMLDivElement>,
): ReactElement | null {
  const hasItem = item != null;
  const isItemDriven = hasItem || item === null || !!onItemChange;
  const props: SheetViewProps = {
    ...rest,
    open: rest.open ?? (isItemDriven ? hasItem : undefined),
    onOpenChange(open) {
      rest.onOpenChange?.(open);
      onItemChange?.(null);
    },
    children: typeof children === "function" ? hasItem && children(item) : children,
  };
  return usePresenter(sheetCode, props, ref);
}
