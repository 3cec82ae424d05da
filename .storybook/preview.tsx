import type { Preview, StoryContext } from "@storybook/react-vite";
import type { StrictArgTypes } from "storybook/internal/types";
import { configure } from "storybook/test";
import "react-swiftui-toolbar/styles.css";
import "../apps/demo/src/ui/global.css";
import { Frame } from "../stories/support/Frame.js";
import { formattedSourceOf, sourceOf } from "../stories/support/source.js";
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
  tags: ["autodocs", "pasteable"],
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
        {parameters.wrapper ? parameters.wrapper(<Story />) : <Story />}
      </Frame>
    ),
  ],
  // It throws for a story whose source could not be pasted, which fails that story's test.
  afterEach: (context) => void (context.tags.includes("pasteable") && sourceOf(context)),
  parameters: {
    layout: "fullscreen",
    // The rows of a list are alike, and checking hundreds of them is slow.
    a11y: { test: "error", context: { exclude: ["[role=listitem]:nth-child(n + 7)"] } },
    controls: { expanded: true, matchers: { color: /^tint$/ } },
    docs: {
      codePanel: true,
      source: {
        excludeDecorators: true,
        language: "tsx",
        // No test shows the source, so none needs to load the formatter.
        ...(import.meta.env.MODE !== "test" && {
          type: "dynamic",
          transform: (_: string, context: StoryContext) => formattedSourceOf(context),
        }),
      },
    },
    options: {
      storySort: {
        order: [
          "Introduction",
          "Placements",
          "Demo",
          "Toolbar",
          "Controls",
          "Lists",
          "Forms",
          "Navigation",
          "Presentations",
        ],
      },
    },
  },
};

export default preview;
