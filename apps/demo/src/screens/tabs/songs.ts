export interface Song {
  title: string;
  artist: string;
  album: string;
}

// prettier-ignore
const ALBUMS: [album: string, artist: string, ...titles: string[]][] = [
  ["Low Tide", "Marrow Lane", "Salt on the Window", "Ferry at Six", "Kelp", "The Long Jetty"],
  ["Paper Weather", "Ines Okoro", "Drizzle Waltz", "Folded Twice", "Barometer", "Clear by Noon"],
  ["Night Bus", "The Wrong Stop", "Upper Deck", "Exact Fare", "Sodium Lamps", "Depot"],
  ["Orchard Tapes", "Juniper Vale", "Windfall", "Ladder Song", "First Frost", "Cider Press"],
  ["Small Engines", "Teo Brandt", "Cold Start", "Idle", "Spare Belt", "Downhill Home"],
  ["Glasshouse", "Fern & Wire", "Condensation", "Seed Tray", "South Wall", "Open the Vents"],
];

export const SONGS: Song[] = ALBUMS.flatMap(([album, artist, ...titles]) =>
  titles.map((title) => ({ title, artist, album })),
);

export const ALBUM_NAMES: string[] = ALBUMS.map(([album]) => album);

export const NEW_SONGS: Song[] = SONGS.slice(-2);

export function songAfter(song: Song | undefined): Song | undefined {
  return SONGS[(SONGS.findIndex((each) => each === song) + 1) % SONGS.length];
}
