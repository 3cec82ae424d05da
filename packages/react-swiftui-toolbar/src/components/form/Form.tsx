"use client";

import { forwardRef, useId, useRef, type ComponentPropsWithoutRef } from "react";
import { useMergedRef } from "../../foundation/dom/hooks.js";
import { expectStyles } from "../../foundation/settings/missing-styles.js";
import { RowScope } from "../list/RowScope.js";
import { useListElement } from "../list/useListElement.js";
import { useToolbarButtons } from "./useToolbarButtons.js";

export type FormProps = ComponentPropsWithoutRef<"form">;

/** A `<form>` that looks like a list. A submit button in its screen's toolbar submits it. */
export const Form = /* @__PURE__ */ forwardRef<HTMLFormElement, FormProps>(function Form(
  { id: ownId, className, style, children, ...rest },
  forwardedRef,
) {
  if (process.env.NODE_ENV !== "production") expectStyles("list", "<Form>");
  const ref = useRef<HTMLFormElement>(null);
  const generatedId = useId();
  const id = ownId ?? generatedId;
  useToolbarButtons(id);
  return (
    <form
      {...useListElement(ref, "insetGrouped", className, style)}
      {...rest}
      id={id}
      ref={useMergedRef(ref, forwardedRef)}
    >
      <RowScope list={null}>{children}</RowScope>
    </form>
  );
});
