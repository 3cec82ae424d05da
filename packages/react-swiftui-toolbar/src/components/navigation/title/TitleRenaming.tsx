"use client";

import {
  useContext,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type RefObject,
} from "react";
import { flushSync } from "react-dom";
import { Button } from "../../controls/Button.js";
import { activeElementNear, focus } from "../../../foundation/dom/focus.js";
import { isComposing } from "../../../foundation/dom/input.js";
import { Glyph } from "../../../foundation/dom/glyphs.js";
import { useLayoutEffect } from "../../../foundation/dom/hooks.js";
import { DATA_TAKES_ESCAPE, protocolProps } from "../../../foundation/protocol.js";
import { NAVIGATION_LABELS } from "../../../foundation/settings/labels/navigation.js";
import { useLabels } from "../../../foundation/settings/settings.js";
import { ScreenContext } from "../../../bars/store/contexts.js";
import { ItemHost } from "../../../bars/store/ItemHost.js";
import { findShowing } from "../../../bars/store/markup.js";
import { TitleMenu } from "./TitleMenu.js";

const PENCIL = "m4 20 1-4.5L16.5 4a2.4 2.4 0 0 1 3.5 3.5L8.5 19zM14.5 6l3.5 3.5";

interface TitleFieldProps {
  title: string;
  label: string;
  /** Gets the text, which is the old title when the edit was cancelled. */
  onEnd: (text: string) => void;
}

function TitleField({ title, label, onEnd }: TitleFieldProps): ReactElement {
  const store = useContext(ScreenContext);
  const ref = useRef<HTMLInputElement>(null);

  useLayoutEffect(() => {
    focus(ref.current);
    ref.current?.select();
  }, []);

  function handleKey(event: KeyboardEvent<HTMLInputElement>): void {
    const { key, nativeEvent, currentTarget: field } = event;
    if (isComposing(nativeEvent) || (key !== "Enter" && key !== "Escape")) return;
    event.preventDefault();
    flushSync(() => onEnd(key === "Enter" ? field.value : title));
    if (store?.elements) focus(findShowing(store.elements.screen, ".tb-title-menu")[0]);
  }

  return (
    <ItemHost data={{ placement: "title" }}>
      <input
        ref={ref}
        className="tb-title-field"
        dir="auto"
        enterKeyHint="done"
        aria-label={label}
        {...protocolProps({ [DATA_TAKES_ESCAPE]: "" })}
        defaultValue={title}
        onKeyDown={handleKey}
        onBlur={({ currentTarget: field }) => {
          // The field loses the focus for a moment when the layout moves it.
          queueMicrotask(() => {
            if (field.isConnected && activeElementNear(field) !== field) onEnd(field.value);
          });
        }}
      />
    </ItemHost>
  );
}

interface TitleRenamingProps {
  headingRef: RefObject<HTMLElement | null>;
  onRename: (title: string) => void;
}

/** Adds Rename to the title's menu, and puts a field in the title's place when it is chosen. */
export function TitleRenaming({ headingRef, onRename }: TitleRenamingProps): ReactElement {
  const { rename } = useLabels(NAVIGATION_LABELS);
  const [edited, setEdited] = useState<string>();

  function end(text: string): void {
    const title = text.trim();
    setEdited(undefined);
    if (title && title !== edited) onRename(title);
  }

  return (
    <>
      <TitleMenu isFallback>
        <Button
          icon={<Glyph path={PENCIL} />}
          onClick={() => setEdited(headingRef.current?.textContent?.trim())}
        >
          {rename}
        </Button>
      </TitleMenu>
      {edited !== undefined && <TitleField title={edited} label={rename} onEnd={end} />}
    </>
  );
}
