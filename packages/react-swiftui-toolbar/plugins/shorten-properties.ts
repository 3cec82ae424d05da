import { Visitor, type ESTree, type Plugin } from "vite";
import { PRIVATE_PROPERTIES } from "./private-names.ts";

// The other letters are taken: by points, matrices, colours and SVG's attributes.
const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ$_ijklmnopqstuvw"];
const SHORT_NAMES = new Map(
  PRIVATE_PROPERTIES.map((name, index) => [name, LETTERS[index] ?? `_${index - LETTERS.length}`]),
);

type Edit = [start: number, end: number, text: string];

/** The edits that rename private properties. `onKept` gets a name that cannot be renamed. */
function findEdits(program: ESTree.Program, onKept: (name: string) => void): Edit[] {
  const edits: Edit[] = [];
  const rename = (key: ESTree.Node, isShorthand = false): void => {
    const short = key.type === "Identifier" && SHORT_NAMES.get(key.name);
    if (short) edits.push([key.start, key.end, isShorthand ? `${short}: ${key.name}` : short]);
  };
  const check = (name: unknown): void => {
    if (typeof name === "string" && SHORT_NAMES.has(name)) onKept(name);
  };
  new Visitor({
    MemberExpression: ({ computed, property }) => void (computed || rename(property)),
    Property: ({ computed, key, shorthand }) => void (computed || rename(key, shorthand)),
    Literal: ({ value }) => check(value),
    // A lazily loaded module's exports are read as properties.
    ExportSpecifier: ({ exported }) => check("name" in exported && exported.name),
  }).visit(program);
  return edits;
}

/** Shortens private property names, which an app's minifier must leave alone. */
export function shortenPrivateProperties(): Plugin {
  return {
    name: "shorten-private-properties",
    renderChunk(source, { fileName }) {
      const edits = findEdits(this.parse(source), (name) =>
        this.error(
          `${fileName} has "${name}" as a string or an export, where it cannot be shortened. ` +
            "Rename it there, or take it out of plugins/private-names.ts.",
        ),
      );
      const code = edits
        .sort(([a], [b]) => b - a)
        .reduce(
          (text, [start, end, name]) => text.slice(0, start) + name + text.slice(end),
          source,
        );
      // Each line keeps its place, so the source map still holds.
      return { code, map: null };
    },
  };
}
