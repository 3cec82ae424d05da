import type { Meta, StoryObj } from "@storybook/react-vite";
import { Form, TextEditor } from "react-swiftui-toolbar";
import { titled } from "../support/wrappers.js";

const meta: Meta<typeof TextEditor> = {
  title: "Forms/TextEditor",
  component: TextEditor,
  parameters: { wrapper: titled("Profile") },
  args: { label: "About", defaultValue: "It grows as you type." },
  argTypes: { error: { control: "text" } },
  render: (args) => (
    <Form>
      <TextEditor {...args} />
    </Form>
  ),
};
export default meta;

type Story = StoryObj<typeof TextEditor>;

export const Growing: Story = {};
