import type { Meta, StoryObj } from "@storybook/react-vite";
import { ProgressView } from "react-swiftui-toolbar";
import { inTopBar } from "../support/wrappers.js";

const meta: Meta<typeof ProgressView> = {
  title: "Controls/ProgressView",
  component: ProgressView,
  parameters: { wrapper: inTopBar },
  args: { label: "Sending" },
  argTypes: { value: { control: { type: "range", min: 0, max: 1, step: 0.05 } } },
};
export default meta;

type Story = StoryObj<typeof ProgressView>;

export const Spinner: Story = {};

export const WithAValue: Story = { args: { value: 0.6 } };
