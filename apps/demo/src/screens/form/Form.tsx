import { type ReactElement, type SubmitEvent, useState } from "react";
import {
  Button,
  NavigationStack,
  NavigationTitle,
  ProgressView,
  Toolbar,
  ToolbarItem,
  ToolbarSpacer,
} from "react-swiftui-toolbar";
import { Avatar, List, Row, TextFieldRow } from "../../ui/index.js";
import { dollars, useRegistrations } from "./useRegistrations.js";

export default function Form(): ReactElement {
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

      <form onSubmit={(event) => void submit(event)}>
        <List
          variant="grouped"
          header="Riverside Fun Run"
          footer="Entry is free. Any amount you give plants trees along the route."
        >
          <TextFieldRow
            label="Name"
            placeholder="Required"
            autoComplete="name"
            readOnly={isSaving}
            value={name}
            onChange={(event) => setName(event.target.value)}
          />
          <TextFieldRow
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
        </List>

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
      </form>

      <List variant="grouped" header="Runners" aria-live="polite">
        {registrations.map((runner, index) => (
          <Row
            key={registrations.length - index}
            leading={<Avatar name={runner.name} />}
            subtitle={`Gives ${dollars.format(runner.amount)}`}
          >
            {runner.name}
          </Row>
        ))}
      </List>
    </NavigationStack>
  );
}

function endEditing(): void {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
}
