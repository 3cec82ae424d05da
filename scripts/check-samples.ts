// Type-checks each TypeScript sample in the README and the docs, as a module of its own. Samples
// that begin with a file's name, such as `// src/books.ts`, can import one another within a page.
import { readFileSync } from "node:fs";
import ts from "typescript";
import { compilerOptions, ROOT } from "./compiler.ts";
import { manualPages } from "./manual.ts";

/** By a file name that begins with its page's. Empty lines pad each to its place in that page. */
const samples = new Map<string, string>();
for (const page of manualPages()) {
  const text = readFileSync(ROOT + page, "utf8");
  for (const { 1: sample = "", index } of text.matchAll(/^```tsx?\n(.*?)^```/gms)) {
    const padding = "\n".repeat(text.slice(0, index).split("\n").length);
    const name = /^\/\/ (\S+\.tsx?)\n/.exec(sample)?.[1] ?? `${samples.size + 1}.tsx`;
    samples.set(`${ROOT}${page}.samples/${name}`, `${padding}${sample}\nexport {};`);
  }
}

const options = { ...compilerOptions(), noUnusedLocals: false };
const host = ts.createCompilerHost(options);
const readFile = host.readFile.bind(host);
host.readFile = (path) => samples.get(path) ?? readFile(path);
host.fileExists = (path) => samples.has(path) || ts.sys.fileExists(path);
host.directoryExists = (path) => path.includes(".md.samples") || ts.sys.directoryExists(path);

const program = ts.createProgram([...samples.keys()], options, host);
const problems = [...samples.keys()].flatMap((path) =>
  ts.getPreEmitDiagnostics(program, program.getSourceFile(path)),
);

if (problems.length || !samples.size) {
  console.error(ts.formatDiagnostics(problems, host) || "The docs have no samples to check.");
  process.exitCode = 1;
} else {
  console.log(`${samples.size} samples type-check.`);
}
