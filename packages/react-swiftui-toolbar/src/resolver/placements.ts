import type { ItemLocation } from "./types.js";

/** How a placement behaves, before the exceptions that a platform or a sheet makes. */
export interface PlacementSpec {
  location: ItemLocation;
  /** Items of one location are ordered by rank, and then as declared. */
  rank?: number;
  /** Its rank in the footer of a `mac` sheet, which then takes it. */
  footerRank?: number;
  /** Its `visibilityPriority` where that is automatic. */
  priority?: number;
  neverOverflows?: boolean;
  /** Under strict rules a primary action on its side hides it. */
  yieldsToPrimary?: boolean;
}

const TABLE = {
  automatic: { location: "topTrailing", yieldsToPrimary: true, footerRank: -1 },
  topBarLeading: { location: "topLeading" },
  navigationBarLeading: { location: "topLeading" },
  topBarTrailing: { location: "topTrailing", yieldsToPrimary: true },
  navigationBarTrailing: { location: "topTrailing", yieldsToPrimary: true },
  topBarPinnedTrailing: { location: "topTrailing", neverOverflows: true, rank: 1 },
  navigation: { location: "topLeading" },
  primaryAction: { location: "topTrailing", yieldsToPrimary: true, priority: 1 },
  secondaryAction: { location: "more" },
  principal: { location: "topCenter", neverOverflows: true },
  title: { location: "title", neverOverflows: true },
  subtitle: { location: "subtitle", neverOverflows: true },
  largeTitle: { location: "largeTitle", neverOverflows: true },
  largeSubtitle: { location: "largeSubtitle", neverOverflows: true },
  destructiveAction: { location: "topTrailing", footerRank: 0 },
  cancellationAction: { location: "topLeading", neverOverflows: true, footerRank: 1 },
  confirmationAction: { location: "topTrailing", neverOverflows: true, footerRank: 2 },
  status: { location: "bottomCenter" },
  bottomBar: { location: "bottom" },
  keyboard: { location: "keyboard" },
  accessoryBar: { location: "accessory" },
  bottomOrnament: { location: "ornament" },
} satisfies Record<string, PlacementSpec>;

/** What an item means. The resolver turns it into a {@link ItemLocation}. */
export type Placement = keyof typeof TABLE;

export const PLACEMENTS: Record<Placement, PlacementSpec> = TABLE;
