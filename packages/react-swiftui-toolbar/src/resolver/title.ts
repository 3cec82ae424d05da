import type { PlacementContext } from "./placement.js";
import type { TitleSlot, Zone } from "./types.js";

export type TitleDisplayMode = "large" | "inline" | "inlineLarge";

export interface TitleCandidate {
  slot: TitleSlot;
  /** Whether it comes from `<NavigationTitle>`, which an item replaces. */
  isDefault?: boolean;
}

export interface TitleLines<Candidate> {
  title: Candidate[];
  subtitle: Candidate[];
}

export interface ResolvedTitle<Candidate> {
  mode: TitleDisplayMode;
  /** The zone of the top bar that holds the inline title. */
  zone: Zone;
  inline: TitleLines<Candidate>;
  /** Empty unless `mode` is `large`. */
  large: TitleLines<Candidate>;
}

/** Decides what is the title and subtitle, while they are large and while they are inline. */
export function resolveTitle<Candidate extends TitleCandidate>(
  candidates: readonly Candidate[],
  displayMode: TitleDisplayMode,
  { platform, toolbarRole = "automatic" }: PlacementContext,
): ResolvedTitle<Candidate> {
  const winners = (slot: TitleSlot): Candidate[] => {
    const rivals = candidates.filter((candidate) => candidate.slot === slot);
    const items = rivals.filter(({ isDefault }) => !isDefault);
    return items.length ? items : rivals.slice(-1);
  };
  const preferring = (first: TitleSlot, second: TitleSlot): Candidate[] =>
    winners(first).length ? winners(first) : winners(second);

  const large = {
    title: preferring("largeTitle", "title"),
    subtitle: preferring("largeSubtitle", "subtitle"),
  };
  const mode = platform === "mac" || !large.title.length ? "inline" : displayMode;
  // Where there is no large place, what was meant for it shows inline rather than be lost.
  const inline =
    mode === "large"
      ? { title: winners("title"), subtitle: winners("subtitle") }
      : {
          title: preferring("title", "largeTitle"),
          subtitle: preferring("subtitle", "largeSubtitle"),
        };
  const leads =
    platform === "mac" ||
    mode === "inlineLarge" ||
    (platform === "ipad" && toolbarRole !== "automatic");

  return {
    mode,
    zone: leads ? "leading" : "center",
    inline: mode === "inlineLarge" ? large : inline,
    large: mode === "large" ? large : { title: [], subtitle: [] },
  };
}
