import type { Meta, StoryObj } from "@storybook/react-vite";
import { Form, LabeledContent } from "react-swiftui-toolbar";
import { titled } from "../support/wrappers.js";

const meta: Meta<typeof LabeledContent> = {
  title: "Forms/LabeledContent",
  component: LabeledContent,
  parameters: { wrapper: titled("Profile") },
  args: { label: "Version", children: "1.0" },
  argTypes: { label: { control: "text" } },
  render: (args) => (
    <Form>
      <LabeledContent {...args} />
    </Form>
  ),
};
export default meta;

type Story = StoryObj<typeof LabeledContent>;

export const Value: Story = {};

export const Slider: Story = { args: { label: "Volume", children: <input type="range" /> } };
