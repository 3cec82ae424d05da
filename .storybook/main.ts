import type { StorybookConfig } from "@storybook/react-vite";
import react from "@vitejs/plugin-react";
import { mergeConfig } from "vite";
import { evaluateAtBuild } from "../packages/react-swiftui-toolbar/plugins/evaluate-at-build.ts";
import { sourceAlias } from "../testing/source-alias.ts";

const config: StorybookConfig = {
  framework: "@storybook/react-vite",
  stories: ["../stories/*.mdx", "../stories/**/*.stories.tsx"],
  // For the introduction's picture.
  staticDirs: [{ from: "../docs", to: "/docs" }],
  addons: ["@storybook/addon-docs", "@storybook/addon-a11y", "@storybook/addon-vitest"],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, backgrounds: false },
  typescript: {
    // Prop tables need a whole type check, which the tests can do without.
    reactDocgen: process.env.VITEST ? false : "react-docgen-typescript",
    reactDocgenTypescriptOptions: {
      include: ["packages/*/src/**/*.tsx"],
      exclude: ["**/*.test.tsx"],
      shouldExtractLiteralValuesFromEnum: true,
      shouldRemoveUndefinedFromOptional: true,
      propFilter: ({ parent }) => !parent?.fileName.includes("node_modules"),
    },
  },
  viteFinal: (vite) =>
    mergeConfig(vite, { plugins: [evaluateAtBuild(), react()], resolve: { alias: sourceAlias } }),
};

export default config;
