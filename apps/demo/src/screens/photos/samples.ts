import type { Photo } from "./usePhotos.js";

const urls = import.meta.glob<string>("./samples/**/*.{jpg,webp}", {
  query: "?url",
  import: "default",
  eager: true,
});

type Row = [
  id: string,
  width: number,
  height: number,
  name: string,
  description: string,
  credit: string,
];

// prettier-ignore
const ROWS: Row[] = [
  ["bridge", 1600, 1171, "Bridge at night", "The lamps came on at dusk.", "Derek Jensen, public domain"],
  ["bee", 1600, 1264, "Bee on an aster", "The last flowers, and still busy.", "John Severns, public domain"],
  ["peaks", 1280, 960, "Path to the peaks", "Snow in the mountains, even in summer.", "Aitzol Berasategi, CC BY 4.0"],
  ["citrus", 1280, 844, "Citrus slices", "Oranges, lemons and limes against the light.", "US Department of Agriculture, public domain"],
  ["dogs", 852, 1280, "Two dogs", "Waiting at the door for a walk.", "Aitzol Berasategi, CC BY 4.0"],
  ["dandelions", 1600, 900, "Dandelions at sunset", "A whole field of wishes.", "Clemens Engelhardt, CC0"],
  ["cables", 1280, 720, "Bridge cables", "Three lines across a clear sky.", "Sander Klootwijk, CC BY-SA 4.0"],
  ["fig", 1280, 866, "Half a fig", "Red fruit in a red bowl.", "Trevor “Freespace”, CC BY 4.0"],
  ["stream", 1280, 852, "Forest stream", "Water finding its way down the rocks.", "Aitzol Berasategi, CC BY 4.0"],
  ["nuthatch", 1280, 720, "Nuthatch", "A bird that takes the tree head first.", "Lukas Baubkus, CC BY-SA 3.0"],
  ["sunset", 1280, 853, "Sunset from the summit", "The last light on the mountains.", "Aitzol Berasategi, CC BY 4.0"],
  ["clock", 1280, 960, "Green clock", "The hands, from very close.", "Peter Nerlich, CC BY-SA 4.0"],
  ["drum", 854, 1280, "Drum and wine", "The room after the music.", "Jakub Mede, CC BY 4.0"],
  ["lamp", 1280, 960, "Bird under a lamp", "Always about to fly away.", "Peter Nerlich, CC BY-SA 4.0"],
  ["dragonfly", 1280, 960, "Dragonfly", "At rest on the tip of a twig.", "“Bolly”, CC BY-SA 4.0"],
  ["brushes", 1280, 1007, "Paintbrushes", "Nobody washed them.", "Trevor “Freespace”, CC BY 4.0"],
  ["night-sea", 1280, 1280, "Night sea", "The Milky Way over still water.", "Aury88, CC BY-SA 3.0"],
  ["meadow", 1280, 852, "Autumn meadow", "Green grass below the mountains.", "Aitzol Berasategi, CC BY 4.0"],
];

/** The photos that come with the app, oldest first. */
export const SAMPLES: Photo[] = ROWS.map(([id, width, height, name, description, credit]) => {
  const url = urls[`./samples/${id}.jpg`]!;
  const thumbnailUrl = urls[`./samples/thumbnails/${id}.webp`]!;
  return {
    id,
    width,
    height,
    name,
    description,
    isEdited: false,
    sample: { url, thumbnailUrl, credit },
  };
}).reverse();
