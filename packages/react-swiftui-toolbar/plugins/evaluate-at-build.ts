import { runnerImport, type Plugin } from "vite";

type Exports = Record<string, unknown>;

/** Shared, as the tests start several Vite servers in one process. */
const results = new Map<string, Promise<string>>();

async function evaluate(file: string): Promise<string> {
  const { module } = await runnerImport<Exports>(file, { plugins: [evaluateAtBuild(file)] });
  return Object.entries(module)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
    .join("\n");
}

/**
 * Replaces each `*.build.ts` module with the values that it exports, which must be JSON. What it
 * imports, such as Lucide, stays out of the output. A dev server evaluates it only once.
 */
export function evaluateAtBuild(except?: string): Plugin {
  return {
    name: "evaluate-at-build",
    load: {
      filter: { id: /\.build\.ts$/ },
      handler(file) {
        if (file === except) return null;
        if (!results.has(file)) results.set(file, evaluate(file));
        return results.get(file);
      },
    },
  };
}
