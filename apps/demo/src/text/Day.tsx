import { type ReactElement, useSyncExternalStore } from "react";

const CHECK_EVERY_MS = 30_000;
const dates = new Intl.DateTimeFormat("en", { dateStyle: "medium" });

export function formatDate(date: Date): string {
  return dates.format(date);
}

function nameDay(date: Date): string {
  const day = new Date();
  if (date.toDateString() === day.toDateString()) return "Today";
  day.setDate(day.getDate() - 1);
  return date.toDateString() === day.toDateString() ? "Yesterday" : formatDate(date);
}

function subscribeToClock(onTick: () => void): () => void {
  const timer = setInterval(onTick, CHECK_EVERY_MS);
  return () => clearInterval(timer);
}

/** "Today", "Yesterday" or a date, for an ISO time. It stays true past midnight. */
export function Day({ time }: { time: string }): ReactElement {
  const name = useSyncExternalStore(subscribeToClock, () => nameDay(new Date(time)));
  return <time dateTime={time}>{name}</time>;
}
