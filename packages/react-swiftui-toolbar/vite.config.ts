import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { evaluateAtBuild } from "./plugins/evaluate-at-build.ts";
import { includeLicenses } from "./plugins/include-licenses.ts";
import { inlineSizes } from "./plugins/inline-sizes.ts";
import { shortenPrivateNames } from "./plugins/shorten-names.ts";
import { shortenPrivateProperties } from "./plugins/shorten-properties.ts";

export default defineConfig({
  // Otherwise it lists every module.
  logLevel: "warn",
  plugins: [
    evaluateAtBuild(),
    includeLicenses(["lucide", "sf-symbols-typescript"]),
    inlineSizes(),
    shortenPrivateNames(fileURLToPath(new URL("src", import.meta.url))),
    shortenPrivateProperties(),
  ],
  build: {
    lib: {
      entry: {
        index: "src/index.ts",
        "resolver/index": "src/resolver/index.ts",
        "routers/adapters/react-router": "src/routers/adapters/react-router.ts",
        "routers/adapters/tanstack-router": "src/routers/adapters/tanstack-router.ts",
        "routers/adapters/next": "src/routers/adapters/next.ts",
        styles: "src/styles.css",
        "styles/core": "src/styles/core.css",
        "styles/controls": "src/components/controls/controls.css",
        "styles/server": "src/bars/screen/server.css",
        "styles/presentation": "src/components/presentation/presentation.css",
        "styles/split-view": "src/components/split-view/split-view.css",
        "styles/tabs": "src/components/tabs/tabs.css",
        "styles/scrolling": "src/components/scrolling/scrolling.css",
        "styles/search": "src/components/search/search.css",
        "styles/appearance": "src/components/appearance/appearance.css",
        "styles/customization": "src/styles/customization.css",
        "styles/safe-area-bar": "src/components/safe-area-bar/safe-area-bar.css",
        "styles/glass": "src/components/glass/glass.css",
        "styles/list": "src/components/list/list.css",
        "styles/filter-toggle": "src/components/filter-toggle/filter-toggle.css",
      },
      formats: ["es"],
    },
    cssCodeSplit: true,
    minify: false,
    // An app's build cannot minify or prefix the CSS that scripts import with `?inline`.
    cssMinify: true,
    cssTarget: ["chrome123", "firefox120", "safari17.5"],
    sourcemap: true,
    rolldownOptions: {
      external: /^(react|react-dom|@radix-ui|react-router|@tanstack|next)($|\/)/,
      // One file for each module keeps "use client" and lets an app drop what it does not import.
      output: { preserveModules: true, preserveModulesRoot: "src" },
      // A module of constants would otherwise put all of them into an app's first download.
      optimization: { inlineConst: { mode: "all", pass: 2 } },
      // This warns that bundling may drop "use client", even where no modules are merged.
      checks: { moduleLevelDirective: false },
    },
  },
});
