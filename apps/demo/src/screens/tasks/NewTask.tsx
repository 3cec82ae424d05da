import { type ReactElement, type SubmitEvent, useState } from "react";
import {
  Button,
  Form,
  TextField,
  Toolbar,
  ToolbarItem,
  ToolbarSpacer,
} from "react-swiftui-toolbar";

/** The field brings its own keyboard bar: the toolbars in one screen add up. */
export function NewTask({ onAdd }: { onAdd: (title: string) => void }): ReactElement {
  const [title, setTitle] = useState("");

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    if (title.trim()) onAdd(title.trim());
    setTitle("");
  }

  return (
    <Form style={{ marginBlockEnd: 20 }} onSubmit={submit}>
      <TextField
        label="New Task"
        hideLabel
        value={title}
        onChange={(event) => setTitle(event.target.value)}
      />

      <Toolbar>
        <ToolbarSpacer placement="keyboard" />
        <ToolbarItem placement="keyboard">
          <Button type="submit" disabled={!title.trim()} style={{ fontWeight: 700 }}>
            Add Task
          </Button>
        </ToolbarItem>
      </Toolbar>
    </Form>
  );
}
