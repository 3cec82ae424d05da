"use client";

import { forwardRef, useState, type KeyboardEvent } from "react";
import { windowOf } from "../dom/elements.js";
import { isComposing } from "../dom/focus.js";
import { classNames, composeHandlers } from "../dom/props.js";
import type { InputProps } from "./types.js";
import type { Search } from "./useSearch.js";

interface SearchInputProps extends InputProps {
  search: Search;
}

export const SearchInput = /* @__PURE__ */ forwardRef<HTMLInputElement, SearchInputProps>(
  function SearchInput({ search, ...rest }, ref) {
    const { value, suggestions } = search;
    // An owner that answers late would put the old text back, which ends a composition.
    const [composing, setComposing] = useState<string>();

    function actOnKey(event: KeyboardEvent<HTMLInputElement>): void {
      if (isComposing(event.nativeEvent)) return;
      if (event.key === "Enter") {
        // It would also submit a form that the search happens to be declared in.
        event.preventDefault();
        search.submit(suggestions.active?.value ?? value);
        // The Search key of an on-screen keyboard puts that keyboard away.
        const input = event.currentTarget;
        if (windowOf(input).matchMedia?.("(pointer: coarse)").matches) search.leaveField();
      } else if (suggestions.moveByKey(event)) {
        event.preventDefault();
        search.setOpen(true);
      }
    }

    return (
      <input
        type="search"
        enterKeyHint="search"
        autoComplete="off"
        autoCorrect="off"
        autoCapitalize="none"
        spellCheck={false}
        {...suggestions.inputProps}
        {...rest}
        ref={ref}
        className={classNames("tb-search-input", rest.className)}
        value={composing ?? value}
        onChange={composeHandlers(rest.onChange, ({ target, nativeEvent }) => {
          setComposing((nativeEvent as InputEvent).isComposing ? target.value : undefined);
          search.edit(target.value);
        })}
        onCompositionEnd={(event) => {
          rest.onCompositionEnd?.(event);
          setComposing(undefined);
        }}
        onKeyDown={composeHandlers(rest.onKeyDown, actOnKey)}
      />
    );
  },
);
