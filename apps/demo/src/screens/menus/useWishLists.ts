import { useState } from "react";
import { WISH_LISTS, type WishList } from "./plants.js";

interface WishLists {
  lists: WishList[];
  current: WishList;
  show: (id: string) => void;
  duplicate: () => void;
  rename: (name: string) => void;
  /** Missing for the last list, which cannot be deleted. */
  remove?: () => void;
}

export function useWishLists(): WishLists {
  const [lists, setLists] = useState(WISH_LISTS);
  const [id, show] = useState<string>();
  const current = lists.find((list) => list.id === id) ?? lists[0]!;

  function duplicate(): void {
    const copy = { ...current, id: String(Date.now()), name: `${current.name} Copy` };
    setLists([...lists, copy]);
    show(copy.id);
  }

  function rename(name: string): void {
    setLists(lists.map((list) => (list === current ? { ...list, name } : list)));
  }

  const others = lists.filter((list) => list !== current);
  const remove = others.length > 0 ? (): void => setLists(others) : undefined;
  return { lists, current, show, duplicate, rename, remove };
}
