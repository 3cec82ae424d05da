import { useRef, useState } from "react";
import { type Email, INITIAL_EMAILS, UNFETCHED_EMAILS } from "./emails.js";

export interface EmailActions {
  change: (ids: string[], change: Partial<Email>) => void;
  /** Moves to the trash, and from there removes for good. */
  remove: (ids: string[]) => void;
  refresh: () => Promise<void>;
}

/** The demo has no server, so a refresh waits about as long as one would take. */
const FETCH_MS = 800;

export function useEmails(): [Email[], EmailActions] {
  const [emails, setEmails] = useState(INITIAL_EMAILS);
  const fetchedCount = useRef(0);

  function change(ids: string[], change: Partial<Email>): void {
    setEmails((all) => all.map((one) => (ids.includes(one.id) ? { ...one, ...change } : one)));
  }

  function remove(ids: string[]): void {
    setEmails((all) => all.filter(({ id, folder }) => folder !== "Trash" || !ids.includes(id)));
    change(ids, { folder: "Trash" });
  }

  async function refresh(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, FETCH_MS));
    const fetched = UNFETCHED_EMAILS[fetchedCount.current++];
    if (fetched) setEmails((all) => [fetched, ...all]);
  }

  return [emails, { change, remove, refresh }];
}
