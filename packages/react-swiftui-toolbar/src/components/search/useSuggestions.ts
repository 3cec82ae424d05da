import { useId, useState, type AriaAttributes, type KeyboardEvent } from "react";
import { toOptions } from "./options.js";
import type { SearchableProps, SearchOption } from "./types.js";

export interface Suggestions {
  listId: string;
  /** Empty while the list is closed. */
  showing: SearchOption[];
  /** The one that the arrow keys have reached. The focus stays in the field. */
  active: SearchOption | undefined;
  /** What makes the field a combobox. */
  inputProps: (AriaAttributes & { role: string }) | undefined;
  setShown: (isShown: boolean) => void;
  /** Takes Arrow Up and Down, and returns whether it did. */
  moveByKey: (event: KeyboardEvent) => boolean;
}

export const optionId = (listId: string, index: number): string => `${listId}-${index}`;

export function useSuggestions(
  given: SearchableProps["suggestions"],
  isOpen: boolean,
): Suggestions {
  const listId = useId();
  const [isShown, setIsShown] = useState(false);
  // By value, so that a list that arrives late cannot put another under Enter.
  const [activeValue, setActiveValue] = useState<string>();
  const options = [...new Map(toOptions(given).map((each) => [each.value, each])).values()];
  const showing = isShown && isOpen ? options : [];
  const index = showing.findIndex(({ value }) => value === activeValue);

  function setShown(shows: boolean): void {
    setIsShown(shows);
    setActiveValue(undefined);
  }

  function moveByKey({ key, altKey }: KeyboardEvent): boolean {
    // Moving the caret returns to the text.
    if (/^(ArrowLeft|ArrowRight|Home|End)$/.test(key)) setActiveValue(undefined);
    if (!given || (key !== "ArrowDown" && key !== "ArrowUp")) return false;
    const isDown = key === "ArrowDown";
    const next = isDown ? (index + 1) % options.length : Math.max(index, 0) - 1;
    setShown(isDown || !altKey);
    if (!altKey) setActiveValue(options.at(next)?.value);
    return true;
  }

  return {
    listId,
    showing,
    active: showing[index],
    inputProps: given && {
      role: "combobox",
      "aria-autocomplete": "list",
      "aria-expanded": showing.length > 0,
      "aria-controls": showing.length ? listId : undefined,
      "aria-activedescendant": index < 0 ? undefined : optionId(listId, index),
    },
    setShown,
    moveByKey,
  };
}
