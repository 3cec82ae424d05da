const RING = "M2 12a10 10 0 0 0 20 0 10 10 0 0 0-20 0z";
const mark = (x: number): string => `M${x} 4v11M${x} 20h.01`;

/** Path data for what Lucide lacks, on its grid. A digit is 10 wide and 16 high. */
export const OWN_SHAPES: Record<string, string> = {
  "digit-0": "M7 9a5 5 0 0 1 10 0v6a5 5 0 0 1-10 0z",
  "digit-1": "M9 7l4.5-3v16",
  "digit-2": "M7.3 8.5a4.6 4.6 0 1 1 8 3.2L7.3 20H17",
  "digit-3":
    "M7.5 6.5C9 2.7 16.3 3.2 16.3 7.8c0 2.6-2.3 3.8-4.8 3.8 3 0 5.5 1.3 5.5 4.2 0 5-8.5 5.4-10 1.5",
  "digit-4": "M15 20V4L6.5 16h11",
  "digit-5": "M16 4H8.5l-.8 7.5c3-2.7 9.3-1.7 9.3 3.4 0 5.8-8.2 6.4-9.8 2.5",
  "digit-6": "M16 5.5C12 2 7 4.5 7 12v3a5 5 0 0 0 10 0 5 5 0 0 0-10 0",
  "digit-7": "M7 4h10l-7 16",
  "digit-8": "M12 11.4a4.2 3.7 0 0 1 0-7.4 4.2 3.7 0 0 1 0 7.4 5 4.3 0 0 0 0 8.6 5 4.3 0 0 0 0-8.6",
  "digit-9": "M8 18.5c4 3.5 9 1 9-6.5V9A5 5 0 0 0 7 9a5 5 0 0 0 10 0",
  "bar-chart": "M2.5 13h3.5v7H2.5zM10.25 9h3.5v11h-3.5zM18 4h3.5v16H18z",
  bin: "M3 3h18a1 1 0 0 1 1 1v3a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1V4a1 1 0 0 1 1-1zM4 8v11a2 2 0 0 0 2 2h12a2 2 0 0 0 2-2V8",
  "house-frame": "M3 9.5 12 2l9 7.5V19a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2z",
  "landscape-frame": "M4 4h16a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H4a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2z",
  "portrait-frame": "M6 2h12a2 2 0 0 1 2 2v16a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2z",
  "bubble-right": "M2 17a2 2 0 0 0 2 2h14l4 3V5a2 2 0 0 0-2-2H4a2 2 0 0 0-2 2z",
  capsule: "M8 6h8a6 6 0 0 1 0 12H8A6 6 0 0 1 8 6z",
  "caret-down": "M4 5h16l-8 15z",
  "caret-left": "M19 4v16L4 12z",
  cent: "M17 8.5a6 6 0 1 0 0 7M12 3v18",
  "delete-forward": "M14.5 5H4a2 2 0 0 0-2 2v10a2 2 0 0 0 2 2h10.5l7.5-7zM7 9l6 6M13 9l-6 6",
  "exclamation-2": mark(9) + mark(15),
  "exclamation-3": mark(6) + mark(12) + mark(18),
  "half-star":
    "M12 2.5l3 6.2 6.8 1-4.9 4.8 1.1 6.7-6-3.2-6 3.2 1.1-6.7-4.9-4.8 6.8-1zM12 2.5V18l-6 3.2 1.1-6.7-4.9-4.8 6.8-1z",
  "inset-square":
    "M5 3h14a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2zM7.5 7.5h9v9h-9z",
  "letter-i-info": "M12 4h.01M9.5 9.5h3V20M9 20h7",
  "play-pause": "M2.5 6v12l10-6zM16.5 6v12M21.5 6v12",
  record: `${RING}M8 12a4 4 0 0 0 8 0 4 4 0 0 0-8 0z`,
  sleep: "M3 13h7l-7 8h7M13 3h8l-8 10h8",
  "volume-3":
    "M9 5.5 5 9H2v6h3l4 3.5zM12.7 10a3.5 3.5 0 0 1 0 4M15.8 7.5a7.5 7.5 0 0 1 0 9M19 5a11.5 11.5 0 0 1 0 14",
  escape: "M4 4l8 8M4 10V4h6M14 4.3A8.5 8.5 0 1 1 4.3 14",
  "u-turn-down": "M10 15l5 5 5-5M15 20V9.5a5.5 5.5 0 0 0-11 0V13",
  "u-turn-up": "M10 9l5-5 5 5M15 4v10.5a5.5 5.5 0 0 1-11 0V11",
  won: "M3 5l4.5 14L12 5l4.5 14L21 5M2 12h20",
};
