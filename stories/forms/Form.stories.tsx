import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  Button,
  Form,
  Picker,
  PickerOption,
  Section,
  TextField,
  Toggle,
  Toolbar,
} from "react-swiftui-toolbar";
import { expect, fn } from "storybook/test";
import { icon } from "../support/args.js";
import { press } from "../support/play.js";
import { titled } from "../support/wrappers.js";

const meta: Meta<typeof Form> = {
  title: "Forms/Form",
  component: Form,
  parameters: { wrapper: titled("Settings") },
  args: { action: fn() },
  render: (args) => (
    <Form {...args}>
      <Toolbar>
        <Button type="submit" buttonRole="confirm" />
      </Toolbar>
      <Section title="Account" footer="People see this name when you write to them.">
        <TextField label="Name" name="name" defaultValue="Ada" required />
      </Section>
      <Section title="Alerts">
        <Toggle name="alerts" icon={icon("bell")} defaultPressed>
          Notifications
        </Toggle>
        <Picker label="Summary" name="summary" icon={icon("clock")} defaultValue="daily">
          <PickerOption value="daily">Daily</PickerOption>
          <PickerOption value="weekly">Weekly</PickerOption>
        </Picker>
      </Section>
      <Section title="Sound">
        <Picker label="Sound" name="sound" variant="inline" defaultValue="chime">
          <PickerOption value="chime">Chime</PickerOption>
          <PickerOption value="none">None</PickerOption>
        </Picker>
      </Section>
      <Button type="reset" buttonRole="destructive">
        Reset
      </Button>
    </Form>
  ),
};
export default meta;

export const Settings: StoryObj<typeof Form> = {
  play: async ({ args }) => {
    await press("Done");
    await expect(args.action).toHaveBeenCalledOnce();
  },
};
