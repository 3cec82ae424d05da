import type { Meta, StoryObj } from "@storybook/react-vite";
import { Form, TextField } from "react-swiftui-toolbar";
import { titled } from "../support/wrappers.js";

const meta: Meta<typeof TextField> = {
  title: "Forms/TextField",
  component: TextField,
  parameters: { wrapper: titled("Profile") },
  args: { label: "Email", type: "email", placeholder: "Required" },
  argTypes: { error: { control: "text" } },
  render: (args) => (
    <Form>
      <TextField {...args} />
    </Form>
  ),
};
export default meta;

type Story = StoryObj<typeof TextField>;

export const Empty: Story = {};

export const Invalid: Story = { args: { defaultValue: "ada", error: "Enter an email address." } };
