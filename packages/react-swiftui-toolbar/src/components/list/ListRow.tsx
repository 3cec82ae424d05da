"use client";

import {
  createElement,
  forwardRef,
  useContext,
  useId,
  useRef,
  useState,
  type AnchorHTMLAttributes,
  type ComponentPropsWithoutRef,
  type MouseEventHandler,
  type ReactNode,
} from "react";
import { childElementOf, mergeIntoChild, refOf } from "../../foundation/dom/as-child.js";
import { useLayoutEffect, useMergedRef } from "../../foundation/dom/hooks.js";
import { classNames, DISABLED_LINK } from "../../foundation/dom/props.js";
import { joinText } from "../../foundation/dom/text.js";
import { DATA_NAVIGATES } from "../../foundation/protocol.js";
import { warnOnce } from "../../foundation/settings/warn.js";
import { PAGE_SCOPE, ScopeContext } from "../../bars/store/contexts.js";
import { ListContext } from "./context.js";
import { interactionCode } from "./lazy.js";
import type { ListValue } from "./store.js";
import { useRowState, type RowState } from "./useRowState.js";

export interface ListRowProps
  extends
    Omit<ComponentPropsWithoutRef<"div">, "onClick">,
    Pick<AnchorHTMLAttributes<HTMLElement>, "target" | "rel"> {
  /** Identifies it to its list's `selection`, `onDelete` and `onMove`. Without one it takes no part in them. */
  value?: ListValue;
  /** An icon or an avatar before the title. */
  icon?: ReactNode;
  /** A second line, under the title. */
  subtitle?: ReactNode;
  /** A count, a short text or an icon at the trailing side. Zero shows nothing. */
  badge?: ReactNode;
  /**
   * `Button`s that a swipe reveals at the trailing side, from the edge inwards. A full swipe runs the first.
   * @default Delete, if the list has `onDelete`
   */
  swipeActions?: ReactNode;
  /** `Button`s that a swipe reveals at the leading side. A full swipe runs the first. */
  leadingSwipeActions?: ReactNode;
  /** Makes it a button. */
  onClick?: MouseEventHandler<HTMLElement>;
  /** Makes it a link, with a chevron. */
  href?: string;
  /** Makes it the child element, such as a router's link, with a chevron. That element's children are the title. */
  asChild?: boolean;
  /** It cannot be pressed or selected. */
  disabled?: boolean;
}

/** A checkbox in the edit mode. Otherwise a link or a button stays one, and a plain row becomes a toggle. */
function selectionProps(state: RowState, isEditing: boolean, hasAction: boolean): object {
  const tabIndex = state.isSkipped ? -1 : 0;
  if (isEditing) return { tabIndex, role: "checkbox", "aria-checked": state.isSelected };
  if (hasAction) return { tabIndex, ...(state.isSelected && { "aria-current": true }) };
  return { tabIndex, role: "button", "aria-pressed": state.isSelected };
}

/** A row of a `List` or a `Form`. Its children are its title. */
export const ListRow = /* @__PURE__ */ forwardRef<HTMLDivElement, ListRowProps>(
  function ListRow(props, forwardedRef) {
    const {
      value,
      icon,
      subtitle,
      badge,
      swipeActions,
      leadingSwipeActions,
      onClick,
      href,
      target,
      rel,
      asChild,
      disabled,
      "aria-current": current,
      "aria-disabled": ariaDisabled,
      className,
      children,
      ...rest
    } = props;
    const list = useContext(ListContext);
    const { surface } = useContext(ScopeContext);
    const state = useRowState(list, value);
    const titleId = useId();
    const ref = useRef<HTMLDivElement>(null);
    const [isActivated, setActivated] = useState(false);

    const isEditing = !!list?.isEditing;
    const canDelete = value !== undefined && !!list?.canDelete;
    const canMove = value !== undefined && !!list?.canMove;
    const hasActions =
      canMove || !!leadingSwipeActions || (swipeActions === undefined ? canDelete : !!swipeActions);
    const isInteractive = hasActions || canDelete || state.isSelectable;
    const isPressable = !!onClick || !!asChild || href !== undefined;
    const store = isInteractive || isPressable ? list?.store : undefined;
    useLayoutEffect(() => {
      const element = ref.current;
      const activate = (): void => setActivated(true);
      if (element) return store?.register({ element, value, activate }, isInteractive);
    }, [store, value, isInteractive]);

    const child = asChild ? childElementOf(children) : undefined;
    if (process.env.NODE_ENV !== "production" && hasActions && !list) {
      warnOnce("<ListRow> has swipe actions but no list to handle them. Put it inside a <List>.");
    }
    if (process.env.NODE_ENV !== "production" && asChild && !child) {
      warnOnce(
        "<ListRow asChild> has no single element to render, so it is no link. " +
          "Give it one child, such as <a>, or drop asChild.",
      );
    }

    if (process.env.NODE_ENV !== "production" && surface === "row") {
      warnOnce(
        "<ListRow> is inside a control that is a row already, so it cannot be swiped or selected. " +
          "Give the control asChild, as in <NavigationLink asChild><ListRow /></NavigationLink>.",
      );
    }

    const isLink = !!child || href !== undefined;
    const navigates = isLink || DATA_NAVIGATES in rest;
    const tag = isLink ? "a" : onClick ? "button" : "div";
    const isDisabled = disabled || ariaDisabled === true || ariaDisabled === "true";
    const cellProps = {
      ...(href !== undefined && { href, target, rel }),
      // A mouse would drag the link, and not swipe the row.
      ...(isLink && hasActions && { draggable: false }),
      ...(current && { "aria-current": current }),
      ...(state.isSelectable && selectionProps(state, isEditing, tag !== "div")),
      ...(isDisabled && DISABLED_LINK),
      type: tag === "button" ? "button" : undefined,
      onClick,
      ref: refOf(child),
      className: classNames("tb-control tb-in-row tb-cell", navigates && "tb-navigation-link"),
      children: (
        <>
          {icon && (
            <span className="tb-icon" aria-hidden>
              {icon}
            </span>
          )}
          <span className="tb-text">
            <span
              id={titleId}
              className={classNames("tb-list-row-title", !!subtitle && "tb-headline")}
            >
              {joinText(child ? child.props.children : children)}
            </span>
            {/* The spaces separate the parts of its name where there is no stylesheet, as in jsdom. */}
            {subtitle ? " " : null}
            {subtitle && <span className="tb-row-subtitle">{joinText(subtitle)}</span>}
          </span>
          {badge ? " " : null}
          {!!badge && <span className="tb-badge">{joinText(badge)}</span>}
        </>
      ),
    };

    const code = interactionCode.current;
    const tabIndex = state.isSkipped ? -1 : undefined;
    const isHandle = isEditing && canMove;
    // Every row with actions has this button, so that whatever a gesture does can be reached without one.
    const menuButtonProps = list &&
      hasActions && {
        tabIndex,
        id: `${titleId}menu`,
        className: classNames("tb-row-menu", isHandle && "tb-row-handle"),
        "aria-label": isHandle ? list.labels.reorderRow : list.labels.rowActions,
        [isHandle ? "aria-labelledby" : "aria-describedby"]: classNames(
          isHandle && `${titleId}menu`,
          titleId,
        ),
      };

    return (
      <div
        role={list ? "listitem" : undefined}
        data-selected={state.isSelected && (!navigates || list?.highlightsLinks) ? "" : undefined}
        // The link's `shortcut` clicks the element that has its `ref`.
        onClick={
          DATA_NAVIGATES in rest
            ? (event) => event.target === ref.current && !isEditing && onClick?.(event)
            : undefined
        }
        {...rest}
        ref={useMergedRef(ref, forwardedRef)}
        className={classNames("tb-list-row", className)}
      >
        <ScopeContext.Provider value={PAGE_SCOPE}>
          {isEditing && canDelete && !state.isSelectable && (
            <button
              type="button"
              id={`${titleId}delete`}
              className="tb-control tb-row-delete"
              aria-label={list.labels.deleteRow}
              aria-labelledby={`${titleId}delete ${titleId}`}
              onClick={() => code?.deleteRows(list.store, [value])}
            />
          )}
          {child ? mergeIntoChild(child, cellProps) : createElement(tag, cellProps)}
          {menuButtonProps &&
            (isActivated && code ? (
              <code.RowActions
                list={list}
                value={value}
                leading={leadingSwipeActions}
                trailing={swipeActions}
                menuButtonProps={menuButtonProps}
              />
            ) : (
              <button type="button" aria-haspopup="menu" {...menuButtonProps} />
            ))}
        </ScopeContext.Provider>
      </div>
    );
  },
);
