"use client";

import {
  forwardRef,
  useContext,
  useMemo,
  useRef,
  useState,
  type ComponentPropsWithoutRef,
  type ForwardedRef,
  type ReactElement,
  type RefAttributes,
} from "react";
import {
  useControllable,
  useLayoutEffect,
  useMergedRef,
  useStableCallback,
} from "../../foundation/dom/hooks.js";
import { useLazyModule } from "../../foundation/dom/lazy.js";
import { composeHandlers } from "../../foundation/dom/props.js";
import { LIST_LABELS } from "../../foundation/settings/labels/list.js";
import { expectStyles } from "../../foundation/settings/missing-styles.js";
import { useLabels, usePlatform } from "../../foundation/settings/settings.js";
import { InSheetContext } from "../../bars/store/contexts.js";
import { useEditMode } from "../controls/useEditMode.js";
import { ColumnNameContext } from "../split-view/contexts.js";
import { interactionCode } from "./lazy.js";
import { RowScope } from "./RowScope.js";
import { select, selectByClick } from "./selection.js";
import { createListStore, type ListOptions, type ListValue } from "./store.js";
import { useListElement, type ListVariant } from "./useListElement.js";

export interface ListProps<
  Value extends ListValue = string,
> extends ComponentPropsWithoutRef<"div"> {
  /**
   * Rounded groups on a grey screen, rows from edge to edge, or a sidebar's rows.
   * @default "sidebar" in a split view's sidebar on ipad and mac, else "insetGrouped"
   */
  variant?: ListVariant;
  /** The values of the selected rows, when the app controls them. */
  selection?: readonly Value[];
  /** The values that are selected at first. */
  defaultSelection?: readonly Value[];
  /** Called when the selection changes. Leaving the edit mode clears it. */
  onSelectionChange?: (selection: Value[]) => void;
  /** Asks to delete a row. Rows with a `value` get a Delete action, and a button in the edit mode. */
  onDelete?: (value: Value) => void;
  /** Asks to move a row. `toIndex` is its index afterwards, among the rows of its section that have a `value`. */
  onMove?: (value: Value, toIndex: number) => void;
}

const NO_SELECTION: readonly ListValue[] = [];

function ListWithRef(
  props: ListProps<ListValue>,
  forwardedRef: ForwardedRef<HTMLDivElement>,
): ReactElement {
  const { selection, defaultSelection, onSelectionChange, onDelete, onMove, ...own } = props;
  const { variant: ownVariant, className, style, children, ...rest } = own;
  if (process.env.NODE_ENV !== "production") expectStyles("list", "<List>");
  const isCompact = usePlatform() === "iphone";
  const outerColumn = useContext(ColumnNameContext);
  const column = useContext(InSheetContext) ? null : outerColumn;
  const variant = ownVariant ?? (column === "sidebar" && !isCompact ? "sidebar" : "insetGrouped");
  const leadsToColumn = !!column && column !== "detail";
  const { isEditing } = useEditMode();
  const labels = useLabels(LIST_LABELS);
  const ref = useRef<HTMLDivElement>(null);

  const [selected, setSelected] = useControllable(
    selection,
    defaultSelection ?? NO_SELECTION,
    (next) => onSelectionChange?.([...next]),
  );
  const canSelect = !!(selection ?? defaultSelection ?? onSelectionChange);
  const canDelete = !!onDelete;
  const canMove = !!onMove;
  const options = useStableCallback((): ListOptions => ({
    isEditing,
    selectsActionRows: !isCompact || variant === "sidebar" || leadsToColumn,
    setSelection: canSelect ? setSelected : undefined,
    onDelete,
    onMove,
  }));
  const [isInteractive, setInteractive] = useState(false);
  const [store] = useState(() => createListStore(selected, options, () => setInteractive(true)));
  useLayoutEffect(() => store.showSelection(selected), [store, selected]);
  useLayoutEffect(() => store.keepTabStop());

  const wasEditing = useRef(isEditing);
  useLayoutEffect(() => {
    if (wasEditing.current && !isEditing) select(store, []);
    wasEditing.current = isEditing;
  }, [store, isEditing]);

  const code = useLazyModule(interactionCode, isInteractive);
  // Restarted with the edit mode, which ends a swipe or a drag that is under way.
  useLayoutEffect(() => {
    if (code && isInteractive && ref.current) return code.watchList(ref.current, store, labels);
  }, [code, isInteractive, store, labels, isEditing]);

  // The edit mode's styles come with that code.
  const showsEditing = isEditing && !!code;
  const highlightsLinks = showsEditing || !isCompact || !leadsToColumn;
  const list = useMemo(
    () => ({
      store,
      labels,
      isEditing: showsEditing,
      canSelect,
      canDelete,
      canMove,
      highlightsLinks,
    }),
    [store, labels, showsEditing, canSelect, canDelete, canMove, highlightsLinks],
  );

  return (
    <div
      role="list"
      {...useListElement(ref, variant, className, style)}
      data-editing={showsEditing ? "" : undefined}
      {...rest}
      ref={useMergedRef(ref, forwardedRef)}
      onClickCapture={composeHandlers(rest.onClickCapture, (event) => selectByClick(store, event))}
    >
      <RowScope list={list}>{children}</RowScope>
    </div>
  );
}

/** Rows, alone or in `Section`s, that can be selected, swiped, deleted and reordered. */
export const List = /* @__PURE__ */ forwardRef(ListWithRef) as <Value extends ListValue = string>(
  props: ListProps<Value> & RefAttributes<HTMLDivElement>,
) => ReactElement;
