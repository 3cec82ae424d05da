"use client";

import {
  forwardRef,
  useContext,
  useId,
  useRef,
  type ComponentPropsWithoutRef,
  type ReactNode,
} from "react";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { classNames } from "../../foundation/dom/props.js";
import { joinText } from "../../foundation/dom/text.js";
import { expectStyles } from "../../foundation/settings/missing-styles.js";
import { ScopeContext } from "../../bars/store/contexts.js";
import { AsItem } from "../../bars/store/ItemHost.js";
import { ScopeProvider } from "../../bars/store/ScopeProvider.js";

export interface LabeledContentProps extends ComponentPropsWithoutRef<"div"> {
  /** What the content is. It also names a native control that has no name of its own. */
  label: ReactNode;
}

const NATIVE_CONTROL = "input:not([type=hidden]),select,textarea,meter,progress";

/** A `<label>` around the content would also take its text into the name, and rename a button. */
function nameControls(content: HTMLElement, labelId: string): () => void {
  const name = (): void => {
    for (const control of content.querySelectorAll<HTMLInputElement>(NATIVE_CONTROL)) {
      const hasName = control.labels?.length || control.matches("[aria-label],[aria-labelledby]");
      if (!hasName) control.setAttribute("aria-labelledby", labelId);
    }
  };
  const observer = new MutationObserver(name);
  observer.observe(content, { childList: true, subtree: true });
  name();
  return () => observer.disconnect();
}

/** A label at the leading side, and a value or a native control at the trailing side. */
export const LabeledContent = /* @__PURE__ */ forwardRef<HTMLDivElement, LabeledContentProps>(
  function LabeledContent({ label, className, children, ...rest }, ref) {
    if (process.env.NODE_ENV !== "production") expectStyles("list", "<LabeledContent>");
    const { Row, surface } = useContext(ScopeContext);
    const labelId = useId();
    const contentRef = useRef<HTMLDivElement>(null);
    useLayoutEffect(() => {
      if (contentRef.current) return nameControls(contentRef.current, labelId);
    }, [labelId]);

    const pressControl = (): void => {
      const [first, second] =
        contentRef.current?.querySelectorAll<HTMLElement>(NATIVE_CONTROL) ?? [];
      first?.focus();
      // The label of a group of radios or checkboxes is not that of its first one.
      if (!second) first?.click();
    };

    return (
      <AsItem>
        <div {...rest} ref={ref} className={classNames("tb-field", Row && "tb-in-row", className)}>
          <div>
            <span id={labelId} onClick={pressControl}>
              {joinText(label)}
            </span>
            <div ref={contentRef} className="tb-field-value">
              <ScopeProvider surface={Row && surface}>{joinText(children)}</ScopeProvider>
            </div>
          </div>
        </div>
      </AsItem>
    );
  },
);
