import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

/** A class, a keyframes name or a custom property that is no part of the API. */
const PRIVATE_NAME = /--_[a-z][a-z-]*|(?<![\w-])tb-[a-z][a-z-]*/g;
/** A class that a script puts together, such as `tb-in-${surface}`. */
const CLASS_TEMPLATE = /(?<![\w-])(tb-[a-z-]*)\$\{[^}]+\}([a-z-]*)/g;

function readSources(folder: string, extension: RegExp): string {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => extension.test(file) && !file.includes(".test."))
    .sort()
    .map((file) => readFileSync(join(folder, file), "utf8"))
    .join("\n");
}

function shortNamesFor(folder: string): Map<string, string> {
  const templates = [...readSources(folder, /\.tsx?$/).matchAll(CLASS_TEMPLATE)];
  const isWrittenWhole = (name: string): boolean =>
    !templates.some(([, start = "", end = ""]) => name.startsWith(start) && name.endsWith(end));
  const uses = readSources(folder, /\.css$/).match(PRIVATE_NAME) ?? [];
  const countOf = (name: string): number => uses.filter((each) => each === name).length;

  return new Map(
    ["--_", "tb-"].flatMap((prefix) =>
      [...new Set(uses)]
        .filter((name) => name.startsWith(prefix) && isWrittenWhole(name))
        .map((name) => ({ name, count: countOf(name) }))
        .sort((a, b) => b.count - a.count)
        .map(({ name }, index) => [name, prefix + index.toString(36)] as const),
    ),
  );
}

/**
 * Shortens private names in the stylesheets and the scripts alike, as CSS Modules would. An app's
 * minifier cannot, as it does not know that they are private.
 */
export function shortenPrivateNames(sourceFolder: string): Plugin {
  const shortNames = shortNamesFor(sourceFolder);
  const shorten = (text: string): string =>
    text.replace(PRIVATE_NAME, (name) => shortNames.get(name) ?? name);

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
