"use client";

import { forwardRef, useRef, type ComponentPropsWithoutRef } from "react";
import { cleanUpAll, listen, windowOf } from "../../foundation/dom/elements.js";
import { useLayoutEffect, useMergedRef } from "../../foundation/dom/hooks.js";
import { Field, type FieldProps } from "./Field.js";

export interface TextEditorProps
  extends FieldProps, Omit<ComponentPropsWithoutRef<"textarea">, "children"> {
  /**
   * The least number of lines that it shows.
   * @default 3
   */
  rows?: number;
}

/** For browsers without `field-sizing`. */
function growWithText(editor: HTMLTextAreaElement): () => void {
  const fit = (): void => {
    const wrapper = editor.parentElement as HTMLElement;
    // The page would scroll if it became shorter while the editor is measured.
    wrapper.style.minHeight = `${wrapper.offsetHeight}px`;
    editor.style.height = "0";
    editor.style.height = `${editor.scrollHeight}px`;
    wrapper.style.minHeight = "";
  };
  fit();
  return cleanUpAll(
    listen(editor, { input: fit }),
    listen(windowOf(editor), { resize: fit, reset: () => requestAnimationFrame(fit) }),
  );
}

/** A labelled `<textarea>` that grows with its text. It gets the `ref` and the other props. */
export const TextEditor = /* @__PURE__ */ forwardRef<HTMLTextAreaElement, TextEditorProps>(
  function TextEditor({ rows = 3, style, ...rest }, forwardedRef) {
    const ownRef = useRef<HTMLTextAreaElement>(null);
    const ref = useMergedRef(ownRef, forwardedRef);
    useLayoutEffect(() => {
      const isMissing = globalThis.CSS?.supports?.("field-sizing", "content") === false;
      if (isMissing && ownRef.current) return growWithText(ownRef.current);
    });
    return (
      <Field
        // `field-sizing` ignores `rows`.
        props={{ ...rest, rows, style: { minHeight: `${rows}lh`, ...style } }}
        renderInput={(editor) => <textarea {...editor} ref={ref} />}
      />
    );
  },
);
