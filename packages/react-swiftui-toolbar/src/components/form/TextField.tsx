"use client";

import { forwardRef, type ComponentPropsWithoutRef } from "react";
import { Field, type FieldProps } from "./Field.js";

export interface TextFieldProps
  extends FieldProps, Omit<ComponentPropsWithoutRef<"input">, "children"> {}

/** A labelled `<input>`, which gets the `ref` and the other props. */
export const TextField = /* @__PURE__ */ forwardRef<HTMLInputElement, TextFieldProps>(
  function TextField(props, ref) {
    return <Field props={props} renderInput={(input) => <input {...input} ref={ref} />} />;
  },
);
