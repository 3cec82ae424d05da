"use client";

import { useRef, type ReactElement } from "react";
import { useLayoutEffect } from "../../foundation/dom/hooks.js";
import { SEARCH_LABELS } from "../../foundation/settings/labels/search.js";
import { useLabels, usePlatform } from "../../foundation/settings/settings.js";
import { adoptMenuStyles } from "../menu/menu-styles.js";
import { optionId, type Suggestions } from "./useSuggestions.js";

interface SuggestionListProps {
  suggestions: Suggestions;
  onChoose: (value: string) => void;
}

/** Scrolls the list alone, where `scrollIntoView` would move the screen too. */
function reveal(option: HTMLElement, list: HTMLElement): void {
  const padding = (list.firstElementChild as HTMLElement).offsetTop;
  const most = option.offsetTop - padding;
  const least = option.offsetTop + option.offsetHeight + padding - list.clientHeight;
  list.scrollTop = Math.min(most, Math.max(least, list.scrollTop));
}

export function SuggestionList({ suggestions, onChoose }: SuggestionListProps): ReactElement {
  const { listId, showing, active } = suggestions;
  const labels = useLabels(SEARCH_LABELS);
  const ref = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (ref.current) adoptMenuStyles(ref.current);
  }, []);

  useLayoutEffect(() => {
    const option = ref.current?.querySelector<HTMLElement>("[aria-selected=true]");
    if (option && ref.current) reveal(option, ref.current);
  }, [active?.value]);

  return (
    <div
      ref={ref}
      id={listId}
      role="listbox"
      aria-label={labels.searchSuggestions}
      tabIndex={-1}
      className="tb-menu tb-suggestions"
      data-platform={usePlatform()}
    >
      {showing.map(({ value, label = value, icon }, index) => (
        <div
          key={value}
          id={optionId(listId, index)}
          role="option"
          aria-selected={value === active?.value}
          data-highlighted={value === active?.value ? "" : undefined}
          className="tb-row"
          onClick={() => onChoose(value)}
        >
          <span className="tb-row-icon" aria-hidden>
            {icon}
          </span>
          <span className="tb-row-title">{label}</span>
        </div>
      ))}
    </div>
  );
}
