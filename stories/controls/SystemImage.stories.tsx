import type { Meta, StoryObj } from "@storybook/react-vite";
import type { ReactElement } from "react";
import { SystemImage, ToolbarProvider } from "react-swiftui-toolbar";
import { ICON_NAMES } from "../support/args.js";
import { inPage } from "../support/wrappers.js";

const meta: Meta<typeof SystemImage> = {
  title: "Controls/SystemImage",
  component: SystemImage,
  parameters: { wrapper: inPage },
  args: { name: "star.fill", style: { fontSize: 32 } },
};
export default meta;

type Story = StoryObj<typeof SystemImage>;

export const Basic: Story = {};

/** Change `effectValue` to see it bounce. */
export const Bounce: Story = {
  args: { effect: "bounce", effectValue: false },
  argTypes: { effectValue: { control: "boolean" } },
};

function grid(names: string[]): ReactElement {
  return (
    <div tabIndex={0} style={{ display: "flex", flexWrap: "wrap", gap: 16, fontSize: 12 }}>
      {names.map((name) => (
        <div key={name} style={{ width: 130, textAlign: "center", overflowWrap: "anywhere" }}>
          <SystemImage name={name} style={{ fontSize: 32 }} />
          <div>{name}</div>
        </div>
      ))}
    </div>
  );
}

const VARIANTS = [
  "",
  ".fill",
  ".circle",
  ".circle.fill",
  ".square",
  ".slash",
  ".badge",
  ".badge.plus",
];

/** Variants are composed, so they work on any base name. */
export const Variants: Story = {
  args: { name: "camera" },
  render: ({ name }) => grid(VARIANTS.map((variant) => name + variant)),
};

/** These draw on the first render. The demo's Symbols screen has all the others. */
export const FirstRender: Story = { render: () => grid(ICON_NAMES) };

const OWN_SYMBOLS = {
  logo: (
    <svg viewBox="0 0 24 24" fill="currentColor">
      <path d="M3 3h11v7h7v11H10v-7H3z" />
    </svg>
  ),
  trash: <SystemImage name="xmark.bin" />,
};

/** The `symbols` setting adds a name, and replaces another. */
export const OwnSymbols: Story = {
  render: () => <ToolbarProvider symbols={OWN_SYMBOLS}>{grid(["logo", "trash"])}</ToolbarProvider>,
};
