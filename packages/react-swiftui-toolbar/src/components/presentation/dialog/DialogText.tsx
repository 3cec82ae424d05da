"use client";

import { useRef, useState, type ReactElement, type ReactNode } from "react";
import { createResizeObserver } from "../../../foundation/dom/elements.js";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { joinText } from "../../../foundation/dom/text.js";

interface DialogTextProps {
  title: ReactNode;
  /** Absent when there is no title to show. */
  titleId: string | undefined;
  message: ReactNode;
  messageId: string | undefined;
}

/** A dialog's title and message. When they are too tall they scroll, and are then a tab stop. */
export function DialogText({ title, titleId, message, messageId }: DialogTextProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const [scrolls, setScrolls] = useState(false);
  useLayoutEffect(() => {
    const text = ref.current;
    if (!text) return;
    const observer = createResizeObserver(text, () => {
      setScrolls(text.scrollHeight > text.clientHeight);
    });
    observer?.observe(text);
    return () => observer?.disconnect();
  }, []);

  const asTabStop = { tabIndex: 0, role: "group", "aria-labelledby": titleId ?? messageId };
  return (
    <div ref={ref} className="tb-dialog-text" {...(scrolls && asTabStop)}>
      {titleId && (
        <h2 id={titleId} className="tb-dialog-title" dir="auto">
          {joinText(title)}
        </h2>
      )}
      {messageId && (
        <div id={messageId} className="tb-dialog-message" dir="auto">
          {joinText(message)}
        </div>
      )}
    </div>
  );
}
