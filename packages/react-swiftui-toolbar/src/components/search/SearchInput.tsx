"use client";

import { forwardRef, type KeyboardEvent } from "react";
import { windowOf } from "../../foundation/dom/elements.js";
import { isComposing } from "../../foundation/dom/input.js";
import { classNames, composeHandlers } from "../../foundation/dom/props.js";
import type { InputProps } from "./types.js";
import type { Search } from "./useSearch.js";

interface SearchInputProps extends InputProps {
  search: Search;
}

export const SearchInput = /* @__PURE__ */ forwardRef<HTMLInputElement, SearchInputProps>(
  function SearchInput({ search, ...rest }, ref) {
    const { value, composing, suggestions } = search;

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
          search.edit(target.value, (nativeEvent as InputEvent).isComposing);
        })}
        onCompositionEnd={(event) => {
          rest.onCompositionEnd?.(event);
          search.endComposition();
        }}
        onKeyDown={composeHandlers(rest.onKeyDown, actOnKey)}
      />
    );
  },
);
