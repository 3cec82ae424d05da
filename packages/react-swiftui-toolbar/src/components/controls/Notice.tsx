"use client";

import { useEffect, useState, type ReactElement } from "react";
import { Layer } from "../../foundation/layer/Layer.js";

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
  useEffect(() => {
    const timers = [
      setTimeout(setText, ANNOUNCE_DELAY_MS, message.text),
      setTimeout(onDone, SHOWN_MS),
    ];
    return () => timers.forEach(clearTimeout);
  }, [message, onDone]);
  return (
    <Layer origin={message.origin} role="status">
      {text && <div className="tb-notice">{text}</div>}
    </Layer>
  );
}
