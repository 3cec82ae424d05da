import { defineConfig } from "vite";

export default defineConfig({
  build: {
    lib: {
      entry: {
        index: "src/index.ts",
        "resolver/index": "src/resolver/index.ts",
        styles: "src/styles.css",
      },
      formats: ["es"],
    },
    cssCodeSplit: true,
    minify: false,
    sourcemap: true,
    rolldownOptions: {
      external: /^(react|react-dom|@radix-ui|framer-motion|lucide)($|\/)/,
      // One file for each module keeps "use client" and lets an app drop what it does not import.
      output: { preserveModules: true, preserveModulesRoot: "src" },
    },
  },
});
