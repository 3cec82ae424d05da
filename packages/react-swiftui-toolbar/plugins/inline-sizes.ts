import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

const source = readFileSync(
  new URL("../src/foundation/settings/sizes.css", import.meta.url),
  "utf8",
);

/** The value of each custom property in sizes.css. */
export const SIZES: ReadonlyMap<string, string> = new Map(
  [...source.matchAll(/(--_[a-z-]+): (.+);/g)].map(([, name = "", value = ""]) => [name, value]),
);

interface Declaration {
  prop: string;
  value: string;
  remove: () => unknown;
}

function inlineIn(declaration: Declaration): void {
  if (SIZES.has(declaration.prop)) declaration.remove();
  declaration.value = declaration.value.replace(
    /var\((--_[a-z-]+)\)/g,
    (reference, name: string) => SIZES.get(name) ?? reference,
  );
}

/** Replaces each constant size with its value, so that naming one costs an app no bytes. */
export function inlineSizes(): Plugin {
  const plugins = [{ postcssPlugin: "inline-sizes", Declaration: inlineIn }];
  return { name: "inline-sizes", config: () => ({ css: { postcss: { plugins } } }) };
}
