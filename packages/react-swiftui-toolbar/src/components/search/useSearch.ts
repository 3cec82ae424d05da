import {
  useEffect,
  useRef,
  useState,
  type FocusEvent,
  type KeyboardEvent,
  type RefObject,
} from "react";
import { activeElementNear, focus } from "../../foundation/dom/focus.js";
import { isComposing } from "../../foundation/dom/input.js";
import { useControllable, useLayoutEffect, useStableCallback } from "../../foundation/dom/hooks.js";
import { isPreventedByApp } from "../../foundation/dom/keys.js";
import { watchPress, type Press } from "../../foundation/dom/press.js";
import type { SearchableProps } from "./types.js";
import { useSuggestions, type Suggestions } from "./useSuggestions.js";

/** The state of a search, and what people do to it. */
export interface Search {
  value: string;
  /** What an input method is composing, which the field shows in place of `value`. */
  composing: string | undefined;
  isOpen: boolean;
  takesEscape: boolean;
  suggestions: Suggestions;
  setOpen: (isOpen: boolean) => void;
  begin: () => void;
  edit: (text: string, isUnfinished?: boolean) => void;
  endComposition: () => void;
  submit: (text: string) => void;
  cancel: () => void;
  /** Puts the on-screen keyboard away, and keeps the place in the tab order. */
  leaveField: () => void;
  onKeyDown: (event: KeyboardEvent) => void;
  onBlur: (event: FocusEvent<HTMLElement>) => void;
}

export function useSearch(
  props: SearchableProps,
  inputRef: RefObject<HTMLInputElement | null>,
): Search {
  const { defaultValue = "", defaultOpen = false, onSubmit, scopes } = props;
  const [value, changeValue] = useControllable(props.value, defaultValue, props.onValueChange);
  // An owner that answers late would put the old text back, which ends a composition.
  const [composing, setComposing] = useState<string>();
  const [isOpen, setOpen] = useControllable(props.open, defaultOpen, props.onOpenChange);
  const suggestions = useSuggestions(props.suggestions, isOpen);
  const { setShown } = suggestions;
  const takesEscape = isOpen || value !== "";

  // A browser sends no `compositionend` when a script replaces the text.
  function setValue(text: string, isUnfinished = false): void {
    setComposing(isUnfinished ? text : undefined);
    changeValue(text);
  }

  function begin(): void {
    setOpen(true);
    setShown(true);
    focus(inputRef.current);
  }

  function cancel(): void {
    setValue("");
    setOpen(false);
  }

  // The app may open and close it too, with the same results.
  const wasOpen = useRef(isOpen);
  useLayoutEffect(() => {
    const input = inputRef.current;
    if (!input || wasOpen.current === isOpen) return;
    wasOpen.current = isOpen;
    if (!isOpen) return setValue("");
    if (activeElementNear(input) !== input) begin();
  });

  function endIfUnused(focused: Node | null): void {
    const hasFocus = inputRef.current?.closest("[role=search]")?.contains(focused);
    // A scope narrows the content even without text, so only Cancel ends such a search.
    if (!hasFocus && !value && !scopes?.length) setOpen(false);
  }

  // The app's content may change when the search ends, so a press that blurs it gets its click first.
  const press = useRef<Press>(undefined);
  const wasBlurredByPress = useRef(false);
  const endAfterPress = useStableCallback(() => {
    const input = inputRef.current;
    if (input && wasBlurredByPress.current) endIfUnused(activeElementNear(input));
    wasBlurredByPress.current = false;
  });
  useEffect(() => {
    if (!isOpen || !inputRef.current) return;
    press.current = watchPress(inputRef.current, endAfterPress);
    return () => {
      press.current?.dispose();
      press.current = undefined;
    };
  }, [isOpen, inputRef, endAfterPress]);

  return {
    value,
    composing,
    isOpen,
    takesEscape,
    suggestions,
    setOpen,
    begin,
    cancel,
    edit(text, isUnfinished) {
      setValue(text, isUnfinished);
      begin();
    },
    endComposition: () => setComposing(undefined),
    submit(text) {
      setValue(text);
      setShown(false);
      onSubmit?.(text);
    },
    leaveField: () => focus(inputRef.current?.closest<HTMLElement>(".tb-search-box")),
    onKeyDown(event) {
      const isEscape = event.key === "Escape" && !isComposing(event.nativeEvent);
      if (!isEscape || !takesEscape || isPreventedByApp(event.nativeEvent)) return;
      event.preventDefault();
      if (suggestions.showing.length) return setShown(false);
      focus(inputRef.current);
      cancel();
    },
    onBlur({ currentTarget: slot, relatedTarget, target }) {
      const leave = (next: Node | null): void => {
        if (next !== inputRef.current) setShown(false);
        if (press.current?.isActive()) wasBlurredByPress.current = true;
        else endIfUnused(next);
      };
      if (relatedTarget) leave(relatedTarget);
      // With nowhere for the focus to go, the field may only be moving, or the window leaving.
      else if (activeElementNear(slot) !== target)
        queueMicrotask(() => leave(activeElementNear(slot)));
    },
  };
}
