import { useSyncExternalStore } from "react";

export const ZONES = [
  "America/Vancouver",
  "America/New_York",
  "Europe/Lisbon",
  "Africa/Nairobi",
  "Asia/Kolkata",
  "Asia/Tokyo",
  "Pacific/Auckland",
];

const MINUTE = 60_000;

export function cityOf(zone: string): string {
  return zone.replace(/.*\//, "").replace("_", " ");
}

function subscribe(onTick: () => void): () => void {
  const timer = setInterval(onTick, 1000);
  return () => clearInterval(timer);
}

/** Gives the day and the time in a zone, and renders again each minute. */
export function useClock(): (timeZone: string) => { day: string; time: string } {
  const now = useSyncExternalStore(subscribe, () => Math.floor(Date.now() / MINUTE) * MINUTE);
  return (timeZone) => ({
    day: new Date(now).toLocaleDateString("en", { timeZone, weekday: "long" }),
    time: new Date(now).toLocaleTimeString("en", { timeZone, timeStyle: "short" }),
  });
}
