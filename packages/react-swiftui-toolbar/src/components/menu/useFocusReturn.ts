import { useState } from "react";
import { activeElementNear, focus } from "../../foundation/dom/focus.js";
import { isTextField } from "../../foundation/dom/input.js";
import { useStableCallback } from "../../foundation/dom/hooks.js";
import { visibleProxyFor } from "../../bars/store/visible-proxy.js";

interface Typing {
  field: HTMLElement;
  /** An input remembers its own selection; an editable region does not. */
  range: Range | undefined;
}

function typingNear(button: HTMLElement): Typing | undefined {
  const field = activeElementNear(button);
  if (!isTextField(field)) return;
  const selection = field.ownerDocument.getSelection();
  const hasRange = field.isContentEditable && selection?.rangeCount;
  return { field, range: hasRange ? selection.getRangeAt(0).cloneRange() : undefined };
}

/** A function that puts the focus back: in the field that was being typed in, else on the button. */
export function useFocusReturn(button: HTMLElement): () => void {
  const [typing] = useState(() => typingNear(button));
  return useStableCallback(() => {
    focus(typing?.field.isConnected ? typing.field : visibleProxyFor(button));
    const range = typing?.range;
    if (!range) return;
    const { startContainer, startOffset, endContainer, endOffset } = range;
    const selection = button.ownerDocument.getSelection();
    selection?.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
  });
}
