import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";
import { SIZES } from "./inline-sizes.ts";
import { PRIVATE_ATTRIBUTES } from "./private-names.ts";

/** A class, a keyframes name, a custom property or an attribute that may be private. */
const NAME = /--_[a-z][a-z-]*|(?<![\w-])(tb|data)-[a-z][a-z-]*/g;
/** The stylesheets of the first download, which get the shortest names. */
const CORE = /^(foundation|bars)\b(?!.*server)/;
/** A class that a script puts together, such as `tb-in-${surface}`. */
const CLASS_TEMPLATE = /(?<![\w-])(tb-[a-z-]*)\$\{[^}]+\}([a-z-]*)/g;

function readSources(folder: string, ...patterns: RegExp[]): string {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => patterns.every((pattern) => pattern.test(file)) && !file.includes(".test."))
    .sort()
    .map((file) => readFileSync(join(folder, file), "utf8"))
    .join("\n");
}

function shortNamesFor(folder: string): Map<string, string> {
  const templates = [...readSources(folder, /\.tsx?$/).matchAll(CLASS_TEMPLATE)];
  const isWrittenWhole = (name: string): boolean =>
    !templates.some(([, start = "", end = ""]) => name.startsWith(start) && name.endsWith(end));
  const names = new Set([
    ...(readSources(folder, /\.css$/, CORE).match(NAME) ?? []),
    ...(readSources(folder, /\.css$/).match(NAME) ?? []),
  ]);
  const number = (list: string[], prefix: string): [string, string][] =>
    list.map((name, index) => [name, prefix + index.toString(36)]);
  const startingWith = (prefix: string): string[] =>
    [...names].filter(
      (name) => name.startsWith(prefix) && isWrittenWhole(name) && !SIZES.has(name),
    );

  return new Map([
    ...number(startingWith("--_"), "--_"),
    ...number(startingWith("tb-"), "tb-"),
    ...number(PRIVATE_ATTRIBUTES, "data-_"),
  ]);
}

/**
 * Shortens private names in the stylesheets and the scripts alike, as CSS Modules would. An app's
 * minifier cannot, as it does not know that they are private.
 */
export function shortenPrivateNames(sourceFolder: string): Plugin {
  const shortNames = shortNamesFor(sourceFolder);
  const shorten = (text: string): string =>
    text.replace(NAME, (name) => shortNames.get(name) ?? name);

  return {
    name: "shorten-private-names",
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        for (const file of Object.values(bundle)) {
          if (file.type === "chunk") file.code = shorten(file.code);
          else if (file.fileName.endsWith(".css")) file.source = shorten(String(file.source));
        }
      },
    },
  };
}
