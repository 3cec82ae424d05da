import { copyFileSync, existsSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type Plugin, type PluginOption, type Rolldown } from "vite";
import { BENCH, CHECKOUT, OUTPUT } from "./paths.ts";
import type { Scene } from "./scenes.ts";

export interface BuiltFile {
  /** Its path in the scene's folder. */
  name: string;
  gzipBytes: number;
  /** Whether the page's HTML loads it. The others are imported dynamically. */
  isEager: boolean;
  /** The length of each module in a script, before it is minified. */
  modules: [id: string, length: number][];
}

const builtPackage = (library: Scene["library"]): string =>
  join(OUTPUT, library === "baseline" ? "baseline/package" : "package");
const PAGE = join(BENCH, "index.html");

/** Builds the package as it is published, into a copy that leaves its own `dist` alone. */
export async function buildPackage(
  library: "ours" | "baseline" = "ours",
  checkout = CHECKOUT,
): Promise<void> {
  const root = join(checkout, "packages/react-swiftui-toolbar");
  if (!existsSync(root)) throw new Error(`${root} does not exist. Name the root of a checkout.`);
  const outDir = join(builtPackage(library), "dist");
  await build({ root, logLevel: "error", build: { outDir, emptyOutDir: true } });
  copyFileSync(join(root, "package.json"), join(builtPackage(library), "package.json"));
  // Another checkout may have other dependencies.
  const modules = join(builtPackage(library), "node_modules");
  rmSync(modules, { force: true });
  symlinkSync(join(root, "node_modules"), modules, "junction");
}

/** Gives every scene the same HTML. */
function pageFor({ entry, styles = [] }: Scene): Plugin {
  const imports = [...styles.map((name) => `react-swiftui-toolbar/${name}`), `/scenes/${entry}`];
  const html = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="icon" href="data:," />
  </head>
  <body style="margin: 0">
    <div id="root"></div>
    <script type="module">${imports.map((path) => `import "${path}";`).join("")}</script>
  </body>
</html>`;
  return {
    name: "scene-page",
    enforce: "pre",
    resolveId: (id) => (id === PAGE ? id : undefined),
    load: (id) => (id === PAGE ? html : undefined),
  };
}

const contentOf = (file: Rolldown.OutputChunk | Rolldown.OutputAsset): Buffer =>
  Buffer.from(file.type === "chunk" ? file.code : file.source);

/** Builds a scene for production with Vite's defaults, and lists its scripts and stylesheets. */
export async function buildScene(scene: Scene, plugins: PluginOption = []): Promise<BuiltFile[]> {
  const dist = join(builtPackage(scene.library), "dist");
  const { output } = (await build({
    root: BENCH,
    base: `/${scene.id}/`,
    configFile: false,
    logLevel: "error",
    plugins: [pageFor(scene), plugins],
    resolve: {
      dedupe: ["react", "react-dom"],
      alias: [
        { find: /^react-swiftui-toolbar$/, replacement: join(dist, "index.js") },
        { find: "react-swiftui-toolbar", replacement: dist },
      ],
    },
    build: {
      outDir: join(OUTPUT, scene.id),
      reportCompressedSize: false,
      rolldownOptions: { input: PAGE },
    },
  })) as Rolldown.RolldownOutput;

  const html = output
    .filter(({ fileName }) => fileName === "index.html")
    .map(contentOf)
    .join();
  return output
    .filter(({ fileName }) => /\.(js|css)$/.test(fileName))
    .map((file) => ({
      name: file.fileName,
      gzipBytes: gzipSync(contentOf(file), { level: 9 }).length,
      isEager: html.includes(file.fileName),
      modules: Object.entries(file.type === "chunk" ? file.modules : {}).map(
        ([id, { renderedLength }]) => [id, renderedLength],
      ),
    }));
}

export const eagerOf = (files: BuiltFile[]): BuiltFile[] => files.filter(({ isEager }) => isEager);

/** The gzipped bytes that `files` have over the page in bare React. */
export function bytesOver(bare: BuiltFile[], files: BuiltFile[]): number {
  const total = (list: BuiltFile[]): number => list.reduce((sum, file) => sum + file.gzipBytes, 0);
  return total(files) - total(bare);
}
