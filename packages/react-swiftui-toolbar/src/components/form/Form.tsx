"use client";

import { forwardRef, useId, type ComponentPropsWithoutRef } from "react";
import { expectStyles } from "../../foundation/settings/missing-styles.js";
import { RowScope } from "../list/RowScope.js";
import { useListElement } from "../list/useListElement.js";
import { useToolbarButtons } from "./useToolbarButtons.js";

export type FormProps = ComponentPropsWithoutRef<"form">;

/** A `<form>` that looks like a list. A submit button in its screen's toolbar submits it. */
export const Form = /* @__PURE__ */ forwardRef<HTMLFormElement, FormProps>(function Form(
  { id: ownId, className, style, children, ...rest },
  ref,
) {
  if (process.env.NODE_ENV !== "production") expectStyles("list", "<Form>");
  const generatedId = useId();
  const id = ownId ?? generatedId;
  useToolbarButtons(id);
  return (
    <form {...useListElement("insetGrouped", className, style)} {...rest} id={id} ref={ref}>
      <RowScope list={null}>{children}</RowScope>
    </form>
  );
});
