import { useSyncExternalStore } from "react";

// A phone on its side is wide, but too low for a frame.
const wide = matchMedia("(min-width: 900px) and (min-height: 520px)");

function subscribe(onChange: () => void): () => void {
  wide.addEventListener("change", onChange);
  return () => wide.removeEventListener("change", onChange);
}

export function useWideWindow(): boolean {
  return useSyncExternalStore(subscribe, () => wide.matches);
}
