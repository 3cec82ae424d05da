export interface LocalLink {
  /** Relative to the page. It is empty for a link within the page. */
  path: string;
  fragment?: string;
}

const LOCAL_LINK = /\[([^\]]*)\]\((?![a-z]+:)([^)#\s]*)(?:#([^)\s]+))?\)/g;
const CODE_BLOCK = /^```.*?^```/gms;

/** The links and pictures that point into the repository. */
export function localLinksIn(markdown: string): LocalLink[] {
  const matches = markdown.replace(CODE_BLOCK, "").matchAll(LOCAL_LINK);
  return [...matches].map(({ 2: path = "", 3: fragment }) => ({ path, fragment }));
}

/** Replaces a local link with its text, for a copy of the page from which it leads nowhere. */
export function unlink(markdown: string, isDead: (path: string) => boolean): string {
  return markdown.replace(LOCAL_LINK, (link, text: string, path: string) =>
    isDead(path) ? text : link,
  );
}

/** The fragments that GitHub gives to the headings. */
export function fragmentsIn(markdown: string): string[] {
  const headings = markdown.replace(CODE_BLOCK, "").matchAll(/^#+ (.+)/gm);
  return [...headings].map(({ 1: title = "" }) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}
