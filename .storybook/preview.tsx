import type { Preview } from "@storybook/react-vite";
import type { StrictArgTypes } from "storybook/internal/types";
import { configure } from "storybook/test";
import "react-swiftui-toolbar/styles.css";
import "../apps/demo/src/ui/index.js";
import { Frame } from "../stories/support/Frame.js";
import { WAIT_TIMEOUT } from "../testing/timeouts.ts";

configure({ asyncUtilTimeout: WAIT_TIMEOUT });

function toolbarSwitch(title: string, icon: string, items: Record<string, string>): object {
  const options = Object.entries(items).map(([value, title]) => ({ value, title }));
  return { description: title, toolbar: { icon, items: options, dynamicTitle: true } };
}

/** Storybook puts a second pair of quotes around the string of a `@default` tag. */
function unquoteDefaults({ argTypes }: { argTypes: StrictArgTypes }): StrictArgTypes {
  for (const { table } of Object.values(argTypes)) {
    const shown = table?.defaultValue;
    if (shown?.summary?.startsWith('"\\"')) shown.summary = JSON.parse(shown.summary) as string;
  }
  return argTypes;
}

const preview: Preview = {
  tags: ["autodocs"],
  argTypesEnhancers: [Object.assign(unquoteDefaults, { secondPass: true })],
  globalTypes: {
    platform: toolbarSwitch("Platform", "mobile", {
      auto: "By width",
      iphone: "iPhone",
      ipad: "iPad",
      mac: "Mac",
    }),
    colorScheme: toolbarSwitch("Colour scheme", "mirror", { light: "Light", dark: "Dark" }),
    dir: toolbarSwitch("Direction", "transfer", { ltr: "Left to right", rtl: "Right to left" }),
  },
  initialGlobals: { platform: "auto", colorScheme: "light", dir: "ltr" },
  decorators: [
    (Story, { globals: { platform, colorScheme, dir }, viewMode, parameters }) => (
      <Frame
        {...{ platform, colorScheme, dir }}
        width={parameters.width}
        height={parameters.height ?? (viewMode === "docs" ? 420 : "100dvh")}
      >
        <Story />
      </Frame>
    ),
  ],
  parameters: {
    layout: "fullscreen",
    // The rows of a list are alike, and checking hundreds of them is slow.
    a11y: { test: "error", context: { exclude: [".ui-list li:nth-child(n + 7)"] } },
    controls: { expanded: true, matchers: { color: /^tint$/ } },
    docs: { codePanel: true, source: { excludeDecorators: true } },
    options: {
      storySort: {
        order: [
          "Introduction",
          "Placements",
          "Demo",
          "Toolbar",
          "Controls",
          "Navigation",
          "Presentations",
        ],
      },
    },
  },
};

export default preview;
