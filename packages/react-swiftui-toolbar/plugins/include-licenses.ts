import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Plugin } from "vite";

/** Ships the licences of the development dependencies whose data the build copies into `dist`. */
export function includeLicenses(packages: string[]): Plugin {
  const require = createRequire(import.meta.url);
  return {
    name: "include-licenses",
    generateBundle() {
      for (const name of packages) {
        const source = readFileSync(require.resolve(`${name}/LICENSE`), "utf8");
        this.emitFile({ type: "asset", fileName: `licenses/${name}.txt`, source });
      }
    },
  };
}
