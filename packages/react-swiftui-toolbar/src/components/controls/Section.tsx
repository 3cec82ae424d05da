"use client";

import { forwardRef, useContext, type ComponentPropsWithoutRef, type ReactNode } from "react";
import { classNames } from "../../foundation/dom/props.js";
import { DATA_ROWS, protocolProps } from "../../foundation/protocol.js";
import { ScopeContext } from "../../bars/store/contexts.js";
import { AsItem } from "../../bars/store/ItemHost.js";
import { ListSection } from "../list/ListSection.js";

export interface SectionProps extends ComponentPropsWithoutRef<"div"> {
  /** The heading over its rows. */
  title?: string;
  /** Small print under its rows, in a list or a form. */
  footer?: ReactNode;
}

/** Rows that belong together: a group in a list or a form, and between separators in a menu. */
export const Section = /* @__PURE__ */ forwardRef<HTMLDivElement, SectionProps>(function Section(
  { title, footer, className, ...rest },
  ref,
) {
  if (useContext(ScopeContext).Row)
    return <ListSection {...rest} {...{ title, footer, className }} ref={ref} />;
  return (
    <AsItem>
      <div
        role="group"
        aria-label={title}
        {...protocolProps({ [DATA_ROWS]: "" })}
        {...rest}
        ref={ref}
        className={classNames("tb-group", className)}
      />
    </AsItem>
  );
});
