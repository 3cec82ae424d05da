/** The `ROLE` of each part, for the shapes that `guessRoles` gets wrong. */
export const CORRECTED_ROLES: Record<string, string> = {
  "building-complex": "ccclb",
  "circle-user": "bhh",
  contrast: "ls",
  cylinder: "bb",
  forward: "bl",
  "half-star": "ls",
  "inset-square": "ls",
  record: "ls",
  reply: "lb",
  "reply-all": "llb",
  "shopping-basket": "cllbllc",
  "square-user": "bhh",
  truck: "blbbb",
  user: "bb",
  "user-group": "bllbbb",
  users: "bllb",
};

/** Shapes that stay lines when filled. Their loops are not areas. */
export const LINES_ONLY = new Set(
  `at-sign atom bitcoin blend bold case-lower case-sensitive case-upper cent command headphones lasso
  letter-p letters paperclip percent philippine-peso rotate-3d rotate-ccw rotate-ccw-clock rotate-cw
  russian-ruble scaling scissors search search-sparkles shell sigma signature square-pen`.split(
    /\s+/,
  ),
);

const BOOK_PAGES = { cut: "M20 17H7.5a1 1 0 0 0 0 2" };
const CLOUD = "M4 14.9A7 7 0 1 1 15.7 8h1.8a4.5 4.5 0 0 1 2.5 8.2V11H4z";
const CLOUDS = "rain rain-wind snow drizzle fog hail".split(" ").map((kind) => `cloud-${kind}`);

/** Paths that only the filled variant has, for the shapes whose own lines enclose too little. */
export const FILL_EXTRAS: Record<string, { body?: string; cut?: string }> = {
  ...Object.fromEntries(CLOUDS.map((name) => [name, { body: CLOUD }])),
  "bed-double": { body: "M2 11h20v7H2z" },
  book: BOOK_PAGES,
  "book-a": BOOK_PAGES,
  "book-text": BOOK_PAGES,
  "building-complex": { body: "M3 11h3v10H3zM18 8h3v13h-3z" },
  "chart-pie": { body: "M8 2.8a10 10 0 1 0 13.2 13.1H8z" },
  clipboard: { cut: "M9 6h6" },
  "cloud-lightning": { body: CLOUD },
  cylinder: { cut: "M3 5a9 3 0 0 0 18 0" },
  "graduation-cap": { body: "M6 12v4a6 3 0 0 0 12 0v-4z", cut: "M6 13.5l6 2.6 6-2.6" },
  hand: {
    body: "M6 6h4V4h4v2h4v2h4v6a8 8 0 0 1-8 8h-4l-7-6 1-3 2 1z",
    cut: "M10 2v8M14 2v8M18 4v7",
  },
  leaf: { cut: "M6 16c3-1 6-3 8-6" },
  pointer: { body: "M6 4h4v5h8v2h4v3a8 8 0 0 1-8 8h-4l-7-6 1-3 2 1z" },
  printer: { body: "M3 10h18v7H3z", cut: "M7 18h10" },
  wallet: { body: "M3 7h17v14H3z", cut: "M21 12h-3a2 2 0 0 0 0 4h3" },
};
