// Node 20 cannot run TypeScript, so Vite runs the command that the first argument names.
import process from "node:process";
import { fileURLToPath, URL } from "node:url";
import { runnerImport } from "vite";

// Set first, or Vite's runner would choose "development" for the builds too.
process.env.NODE_ENV = "production";

const [command] = process.argv.splice(2, 1);
await runnerImport(fileURLToPath(new URL(`src/${command}.ts`, import.meta.url)));
