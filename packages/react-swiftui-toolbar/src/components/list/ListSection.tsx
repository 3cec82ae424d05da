"use client";

import { forwardRef, useContext, useId } from "react";
import { classNames } from "../../foundation/dom/props.js";
import type { SectionProps } from "../controls/Section.js";
import { ListContext } from "./context.js";

/** `Section` in a list, where it is an item that holds a nested list, or in a form. */
export const ListSection = /* @__PURE__ */ forwardRef<HTMLDivElement, SectionProps>(
  function ListSection({ title, footer, className, children, ...props }, ref) {
    const { "aria-label": label, ...rest } = props;
    const isInList = !!useContext(ListContext);
    const id = useId();
    return (
      <div
        role={isInList ? "listitem" : undefined}
        {...rest}
        ref={ref}
        className={classNames("tb-section", className)}
      >
        {title && <h2 id={`${id}title`}>{title}</h2>}
        <div
          role={isInList ? "list" : "group"}
          aria-label={label}
          aria-labelledby={title && !label ? `${id}title` : undefined}
          aria-describedby={footer ? `${id}footer` : undefined}
          className="tb-rows"
        >
          {children}
        </div>
        {footer && (
          <div id={`${id}footer`} className="tb-section-footer">
            {footer}
          </div>
        )}
      </div>
    );
  },
);
