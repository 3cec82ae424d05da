import { type KeyboardEvent, type ReactElement, type SyntheticEvent, useState } from "react";
import { Button, GlassEffect, SystemImage } from "react-swiftui-toolbar";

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

  function sendOnEnter(event: KeyboardEvent): void {
    // Safari ends a composition before the Enter that confirms it, which then has this key code.
    const isComposing = event.nativeEvent.isComposing || event.keyCode === 229;
    if (event.key === "Enter" && !event.shiftKey && !isComposing) send(event);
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
            onKeyDown={sendOnEnter}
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
