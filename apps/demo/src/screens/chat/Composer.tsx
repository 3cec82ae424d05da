import { type ReactElement, type SyntheticEvent, useState } from "react";
import { Button, GlassEffect, SystemImage } from "react-swiftui-toolbar";
import { isPlainEnter } from "../../text/isPlainEnter.js";

/** Enter sends, and Shift+Enter starts a new line. */
export function Composer({ onSend }: { onSend: (text: string) => void }): ReactElement {
  const [draft, setDraft] = useState("");
  const text = draft.trim();

  function send(event: SyntheticEvent): void {
    event.preventDefault();
    if (!text) return;
    onSend(text);
    setDraft("");
  }

  return (
    <GlassEffect asChild>
      <form className="chat-composer" onSubmit={send}>
        <div className="chat-field" data-draft={draft}>
          <textarea
            aria-label="Message"
            placeholder="Message"
            rows={1}
            dir="auto"
            enterKeyHint="send"
            value={draft}
            onChange={(event) => setDraft(event.target.value)}
            onKeyDown={(event) => isPlainEnter(event) && send(event)}
          />
        </div>
        <Button
          type="submit"
          variant="prominent"
          labelStyle="iconOnly"
          icon={<SystemImage name="arrow.up" />}
          disabled={!text}
          // The field keeps the focus, and so the keyboard stays up.
          onMouseDown={(event) => event.preventDefault()}
        >
          Send
        </Button>
      </form>
    </GlassEffect>
  );
}
