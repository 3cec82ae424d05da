import { useState } from "react";
import { PEOPLE } from "../../data/people.js";

type Order = "first" | "last";

interface Guests {
  guests: string[];
  current?: string;
  previous?: string;
  next?: string;
  select: (name?: string) => void;
  add: (name: string) => void;
  order: Order;
  setOrder: (order: Order) => void;
}

/** The sorted guest list, and a place in it. */
export function useGuests(): Guests {
  const [names, setNames] = useState(PEOPLE);
  const [current, select] = useState(PEOPLE[0]);
  const [order, setOrder] = useState<Order>("first");

  const sortKey = (name: string): string =>
    order === "first" ? name : name.slice(name.lastIndexOf(" ") + 1);
  const guests = names.toSorted((a, b) => sortKey(a).localeCompare(sortKey(b)));
  const index = guests.findIndex((name) => name === current);

  function add(name: string): void {
    setNames([...new Set([...names, name])]);
    select(name);
  }

  const [previous, next] = [guests[index - 1], guests[index + 1]];
  return { guests, current, previous, next, select, add, order, setOrder };
}
