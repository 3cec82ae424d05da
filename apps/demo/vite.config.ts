import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { evaluateAtBuild } from "../../packages/react-swiftui-toolbar/plugins/evaluate-at-build.ts";
import { sourceAlias } from "../../testing/source-alias.ts";

export default defineConfig({
  base: "./",
  plugins: [evaluateAtBuild(), react()],
  resolve: { alias: sourceAlias },
  // Only a worker imports it; found late, it would reload the page at the first filter.
  optimizeDeps: { include: ["stackblur-canvas"] },
  // The tests build for development, where React is larger and the library loads less lazily.
  build:
    process.env.NODE_ENV === "development"
      ? {
          chunkSizeWarningLimit: 1000,
          rolldownOptions: { checks: { ineffectiveDynamicImport: false } },
        }
      : {},
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
});
