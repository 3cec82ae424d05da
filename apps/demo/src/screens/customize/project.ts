export const SOURCE = `{
  "name": "Trail Guide",
  "version": "2.4.0",
  "offlineMaps": true,
  "regions": [
    "Lakes",
    "Peaks",
    "Coast"
  ]
}`;

export const TAGS = ["Draft", "In Review", "Released"];

/** The text laid out neatly, or nothing when it is not valid JSON. */
export function tidy(text: string): string | undefined {
  try {
    return JSON.stringify(JSON.parse(text), null, 2);
  } catch {
    return undefined;
  }
}
