"use client";

import { forwardRef, useContext, useRef, type MouseEvent } from "react";
import { Button } from "../controls/Button.js";
import { activeElementNear, focus } from "../../foundation/dom/focus.js";
import { Glyph, MAGNIFIER, XMARK } from "../../foundation/dom/glyphs.js";
import { useLayoutEffect, useMergedRef } from "../../foundation/dom/hooks.js";
import { SEARCH_LABELS } from "../../foundation/settings/labels/search.js";
import { useLabels } from "../../foundation/settings/settings.js";
import { ScopeContext } from "../../bars/store/contexts.js";
import { SearchInput } from "./SearchInput.js";
import { SuggestionList } from "./SuggestionList.js";
import type { InputProps } from "./types.js";
import type { Search } from "./useSearch.js";

interface SearchFieldProps extends InputProps {
  search: Search;
  prompt: string | undefined;
  /** Whether a button shows in place of the field. */
  isButton: boolean;
}

const SEARCH_ICON = <Glyph path={MAGNIFIER} />;

/** A press on anything but the text leaves the focus, and so the keyboard, where it is. */
function keepFocus(event: MouseEvent): void {
  if (!(event.target as Element).matches("input")) event.preventDefault();
}

/** The field or its button, Cancel and the suggestions. The ref and other props go to the input. */
export const SearchField = /* @__PURE__ */ forwardRef<HTMLInputElement, SearchFieldProps>(
  function SearchField({ search, prompt, isButton, ...rest }, forwardedRef) {
    const { value, isOpen, suggestions } = search;
    const labels = useLabels(SEARCH_LABELS);
    const isDisabled = useContext(ScopeContext).disabled || rest.disabled;
    const boxRef = useRef<HTMLDivElement>(null);
    const buttonRef = useRef<HTMLButtonElement>(null);
    const inputRef = useRef<HTMLInputElement>(null);

    // The field and its button hand the focus to each other.
    useLayoutEffect(() => {
      const box = boxRef.current;
      if (box?.contains(activeElementNear(box))) focus((isButton ? buttonRef : inputRef).current);
    }, [isButton]);

    function cancel({ detail: clicks }: MouseEvent): void {
      if (clicks) search.leaveField();
      else focus(inputRef.current);
      search.cancel();
    }

    return (
      <div ref={boxRef} className="tb-search-box" tabIndex={-1} onMouseDown={keepFocus}>
        <div className="tb-search-glass" data-capsule="">
          <Button
            ref={buttonRef}
            hidden={!isButton}
            icon={SEARCH_ICON}
            // Text that narrows the content shows even while its field does not.
            className={value && "tb-search-has-text"}
            aria-description={value || undefined}
            disabled={isDisabled}
            onClick={search.begin}
          >
            {labels.search}
          </Button>
          <div
            className="tb-search-field"
            hidden={isButton}
            onClick={isDisabled ? undefined : search.begin}
          >
            {SEARCH_ICON}
            <SearchInput
              aria-label={prompt || labels.search}
              placeholder={prompt ?? labels.search}
              {...rest}
              ref={useMergedRef(inputRef, forwardedRef)}
              disabled={isDisabled}
              search={search}
            />
            {value && !isDisabled && (
              <button
                type="button"
                className="tb-control tb-search-clear"
                aria-label={labels.clearSearch}
                onClick={() => search.edit("")}
              >
                <Glyph path={XMARK} />
              </button>
            )}
          </div>
        </div>
        {isOpen && (
          <div className="tb-search-glass" data-capsule="">
            <Button buttonRole="cancel" onClick={cancel} />
          </div>
        )}
        {suggestions.showing.length > 0 && (
          <SuggestionList suggestions={suggestions} onChoose={search.submit} />
        )}
      </div>
    );
  },
);
