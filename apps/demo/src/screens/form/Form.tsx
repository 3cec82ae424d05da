import { type ReactElement, type SubmitEvent, useState } from "react";
import {
  Button,
  Form,
  List,
  ListRow,
  NavigationStack,
  NavigationTitle,
  ProgressView,
  Section,
  TextField,
  Toolbar,
  ToolbarItem,
  ToolbarSpacer,
} from "react-swiftui-toolbar";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { Avatar } from "../../ui/index.js";
import { dollars, useRegistrations } from "./useRegistrations.js";

export default function Registration(): ReactElement {
  const { registrations, isSaving, save } = useRegistrations();
  const [name, setName] = useState("");
  const [amount, setAmount] = useState("");

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (isSaving || !name.trim()) return;
    await save({ name: name.trim(), amount: Number(amount) });
    setName("");
    setAmount("");
  }

  return (
    <NavigationStack>
      <NavigationTitle>Register</NavigationTitle>
      <GalleryLink />

      <Form onSubmit={(event) => void submit(event)}>
        <Section
          title="Riverside Fun Run"
          footer="Entry is free. Any amount you give plants trees along the route."
        >
          <TextField
            label="Name"
            placeholder="Required"
            autoComplete="name"
            readOnly={isSaving}
            value={name}
            onChange={(event) => setName(event.target.value)}
          />
          <TextField
            label="Amount"
            placeholder="$0.00"
            type="number"
            inputMode="decimal"
            min={0}
            step={0.01}
            readOnly={isSaving}
            value={amount}
            onChange={(event) => setAmount(event.target.value)}
          />
        </Section>

        {/* Declared in the form, so Submit validates and submits it from the bar. */}
        <Toolbar>
          <ToolbarItem placement="confirmationAction">
            {isSaving ? (
              <ProgressView label="Saving" />
            ) : (
              <Button type="submit" disabled={!name.trim()}>
                Submit
              </Button>
            )}
          </ToolbarItem>
          <ToolbarSpacer placement="keyboard" />
          <ToolbarItem placement="keyboard">
            <Button onClick={endEditing}>Done</Button>
          </ToolbarItem>
        </Toolbar>
      </Form>

      <List aria-live="polite">
        <Section title="Runners">
          {registrations.map((runner, index) => (
            <ListRow
              key={registrations.length - index}
              icon={<Avatar name={runner.name} />}
              subtitle={`Gives ${dollars.format(runner.amount)}`}
            >
              {runner.name}
            </ListRow>
          ))}
        </Section>
      </List>
    </NavigationStack>
  );
}

function endEditing(): void {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
}
