import { readFileSync } from "node:fs";
import { URL } from "node:url";
import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

const SOURCE = "packages/react-swiftui-toolbar/src";
const TESTS = ["**/*.test.*", "**/*.spec.*"];

/** The package's groups of folders. Each imports only from those before it. */
const LAYERS = ["resolver", "foundation", "bars", "components", "routers"];

const layerRules = LAYERS.slice(0, -1).map((layer, index) => ({
  files: [`${SOURCE}/${layer}/**`],
  ignores: TESTS,
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${[...LAYERS.slice(index + 1), "index"].join("|")})[/.]`,
            message: `${layer}/ imports only from the folders before it in eslint.config.js.`,
          },
        ],
      },
    ],
  },
}));

const PROTOCOL = `${SOURCE}/foundation/protocol.ts`;
const attributes = [
  ...readFileSync(new URL(PROTOCOL, import.meta.url), "utf8").matchAll(/= "data-(.+)"/g),
].map(([, name]) => name);
const spelled = `/data-(${attributes.join("|")})(?![a-z-])/`;
const datasetKeys = attributes.map((name) => name.replace(/-(.)/g, (_, c) => c.toUpperCase()));

const protocolRule = {
  files: [`${SOURCE}/**/*.{ts,tsx}`],
  ignores: [...TESTS, PROTOCOL],
  rules: {
    "no-restricted-syntax": [
      "error",
      ...[
        `Literal[value=${spelled}]`,
        `TemplateElement[value.raw=${spelled}]`,
        `JSXIdentifier[name=${spelled}]`,
        `MemberExpression[object.property.name=dataset][property.name=/^(${datasetKeys.join("|")})$/]`,
        "VariableDeclarator[init.property.name=dataset]",
      ].map((selector) => ({
        selector,
        message: "Use the attribute's constant from foundation/protocol.ts.",
      })),
    ],
  },
};

export default defineConfig(
  globalIgnores(["**/dist", "**/.next", "storybook-static", "**/test-results"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  reactHooks.configs.flat.recommended,
  {
    files: [`${SOURCE}/**/*.{ts,tsx}`, "apps/demo/src/**/*.{ts,tsx}"],
    ignores: TESTS,
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  layerRules,
  protocolRule,
);
