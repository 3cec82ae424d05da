import { type ReactElement, useLayoutEffect, useRef } from "react";
import { useBarInsets, useScrollContainer } from "react-swiftui-toolbar";
import type { Message } from "./conversation.js";

/** Within this many pixels of the end, the reader counts as being there. */
const END_SLACK = 24;

/** Scrolls to a new last message, and keeps the end in view as the composer or the keyboard rises. */
function useFollowEnd(last: Message | undefined): void {
  const scroller = useScrollContainer();
  const { bottom } = useBarInsets();
  const lastBottom = useRef(bottom);

  useLayoutEffect(() => {
    scroller?.scrollTo({ top: scroller.scrollHeight });
  }, [scroller, last]);

  useLayoutEffect(() => {
    const rise = bottom - lastBottom.current;
    lastBottom.current = bottom;
    if (!scroller) return;
    const left = scroller.scrollHeight - scroller.clientHeight - scroller.scrollTop;
    if (left <= rise + END_SLACK) scroller.scrollTo({ top: scroller.scrollHeight });
  }, [scroller, bottom]);
}

export function Transcript({ messages }: { messages: Message[] }): ReactElement {
  useFollowEnd(messages.at(-1));
  return (
    <div className="chat-transcript" role="log" aria-label="Messages">
      {messages.map(({ id, sender, text }) => (
        <div key={id} className="chat-message" data-own={sender ? undefined : ""}>
          <small>{sender ?? "You"}</small>
          <p dir="auto">{text}</p>
        </div>
      ))}
    </div>
  );
}
