"use client";

import { forwardRef, useContext, type ComponentPropsWithoutRef, type ReactNode } from "react";
import { classNames } from "../../foundation/dom/props.js";
import { expectStyles } from "../../foundation/settings/missing-styles.js";
import { ScopeContext } from "../../bars/store/contexts.js";
import { ScopeProvider } from "../../bars/store/ScopeProvider.js";
import { ListContext } from "./context.js";

export interface ContentUnavailableViewProps extends Omit<
  ComponentPropsWithoutRef<"div">,
  "title"
> {
  /** A large icon above the title. */
  icon?: ReactNode;
  /** What is missing. */
  title: ReactNode;
  /** Why, or what to do about it. */
  description?: ReactNode;
  /** Actions, such as a `Button`. */
  children?: ReactNode;
}

/** Takes the place of content that is empty or could not be loaded. */
export const ContentUnavailableView = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  ContentUnavailableViewProps
>(function ContentUnavailableView({ icon, title, description, className, children, ...rest }, ref) {
  if (process.env.NODE_ENV !== "production") expectStyles("list", "<ContentUnavailableView>");
  const { Row } = useContext(ScopeContext);
  const list = useContext(ListContext);
  return (
    <div
      role={Row && list ? "listitem" : undefined}
      {...rest}
      ref={ref}
      className={classNames("tb-unavailable", className)}
    >
      {icon && (
        <span className="tb-icon" aria-hidden>
          {icon}
        </span>
      )}
      <h2>{title}</h2>
      {description && <div className="tb-row-subtitle">{description}</div>}
      <ScopeProvider>{children}</ScopeProvider>
    </div>
  );
});
