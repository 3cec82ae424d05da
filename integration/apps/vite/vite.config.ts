import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

// Each page is built alone, as an app of its own would be, so that they share no chunk.
export default defineConfig(({ mode }) => {
  const page = mode === "bars" ? "bars" : "index";
  return {
    plugins: [react()],
    build: { outDir: `dist/${page}`, sourcemap: true, rolldownOptions: { input: `${page}.html` } },
    test: { environment: "jsdom", globals: true, testTimeout: 60_000 },
  };
});
