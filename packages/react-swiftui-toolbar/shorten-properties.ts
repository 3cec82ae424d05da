import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

const PRIVATE_PROPERTY = /--_[a-z][a-z-]*/g;

function privatePropertiesIn(folder: string): string[] {
  const stylesheets = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".css"))
    .sort();
  const names = stylesheets.flatMap(
    (file) => readFileSync(join(folder, file), "utf8").match(PRIVATE_PROPERTY) ?? [],
  );
  return [...new Set(names)];
}

/**
 * Shortens the names of private custom properties, in the stylesheets and the scripts alike. An
 * app's minifier cannot, as it does not know that they are private.
 */
export function shortenPrivateProperties(sourceFolder: string): Plugin {
  const names = privatePropertiesIn(sourceFolder);
  const shorten = (text: string): string =>
    text.replace(PRIVATE_PROPERTY, (name) =>
      names.includes(name) ? `--_${names.indexOf(name).toString(36)}` : name,
    );

  return {
    name: "shorten-private-properties",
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
