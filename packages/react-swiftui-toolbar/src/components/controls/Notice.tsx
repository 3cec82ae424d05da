"use client";

import { useEffect, useRef, useState, type ReactElement } from "react";
import { adoptStyles } from "../../foundation/dom/adopt-styles.js";
import { watchKeyboardInset } from "../../foundation/dom/keyboard-inset.js";
import { Layer } from "../../foundation/layer/Layer.js";
import css from "./notice.css?inline";

export interface NoticeMessage {
  text: string;
  origin: Element;
}

interface NoticeProps {
  message: NoticeMessage;
  onDone: () => void;
}

const SHOWN_MS = 4000;
/** Screen readers announce a change to a live region, not one that arrives already filled. */
const ANNOUNCE_DELAY_MS = 50;

/** A short message that shows over the screen for a moment. */
export function Notice({ message, onDone }: NoticeProps): ReactElement {
  const [text, setText] = useState("");
  const [keyboardInset, setKeyboardInset] = useState(0);
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!ref.current) return;
    adoptStyles(ref.current, css);
    return watchKeyboardInset(ref.current, ({ bottom }) => setKeyboardInset(bottom));
  }, []);
  useEffect(() => {
    const timers = [
      setTimeout(setText, ANNOUNCE_DELAY_MS, message.text),
      setTimeout(onDone, SHOWN_MS),
    ];
    return () => timers.forEach(clearTimeout);
  }, [message, onDone]);
  return (
    <Layer ref={ref} origin={message.origin} role="status">
      {text && (
        <div className="tb-notice" style={{ marginBottom: keyboardInset }}>
          {text}
        </div>
      )}
    </Layer>
  );
}
