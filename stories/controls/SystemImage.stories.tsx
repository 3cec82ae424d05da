import type { Meta, StoryObj } from "@storybook/react-vite";
import { SystemImage } from "react-swiftui-toolbar";
import { ICON_NAMES } from "../support/args.js";
import { inPage } from "../support/decorators.js";

const meta: Meta<typeof SystemImage> = {
  title: "Controls/SystemImage",
  component: SystemImage,
  decorators: [inPage],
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

export const EveryName: Story = {
  render: (args) => (
    <div tabIndex={0} style={{ display: "flex", flexWrap: "wrap", gap: 16, fontSize: 12 }}>
      {ICON_NAMES.map((name) => (
        <div key={name} style={{ width: 130, textAlign: "center", overflowWrap: "anywhere" }}>
          <SystemImage {...args} name={name} />
          <div>{name}</div>
        </div>
      ))}
    </div>
  ),
};
