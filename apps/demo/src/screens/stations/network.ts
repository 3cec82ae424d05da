export const BOROUGHS = ["Northgate", "Old Harbour", "Eastmoor", "Southbank", "Westvale"] as const;

export type Borough = (typeof BOROUGHS)[number];

export const BOROUGH_COLORS: Record<Borough, string> = {
  Northgate: "#2f6bdc",
  "Old Harbour": "#c2570c",
  Eastmoor: "#1f8548",
  Southbank: "#cf3560",
  Westvale: "#9a43c7",
};

export interface Station {
  name: string;
  borough: Borough;
  line: number;
}

const NAMES = `Abbey Alder Beacon Birch Canal Cedar Chapel Dover Elm Falcon Foundry Garnet Hazel
  Ivy Juniper Kiln Linden Maple Orchard Pilot Quarry Rowan Saffron Tanner Willow`.split(/\s+/);
const PLACES = `Avenue Bridge Circus Common Cross Fields Gardens Green Heights Hill Junction Lane
  Market Park Quay Road Square Street Wharf Yard`.split(/\s+/);

/** A made-up network: every name with every kind of place, in alphabetical order. */
export const STATIONS: Station[] = NAMES.flatMap((name) =>
  PLACES.map((place) => `${name} ${place}`),
).map((name, index) => ({
  name,
  // Scattered, yet the same on every visit.
  borough: BOROUGHS[((13 * index * index + 28 * index) % 101) % BOROUGHS.length]!,
  line: ((index * 7) % 9) + 1,
}));
