import { type ReactElement, type SubmitEvent, useState } from "react";
import { Button, NavigationTitle, Toolbar, ToolbarItem, useDismiss } from "react-swiftui-toolbar";
import { List, SelectRow, TextFieldRow } from "../../ui/index.js";
import { type CalendarEvent, DAYS, type ShownCalendar, WHOLE_WEEK } from "./events.js";

const DAY_OPTIONS = Object.fromEntries(DAYS.map((day) => [day, day]));

interface NewEventProps {
  range: string;
  calendar: ShownCalendar;
  onAdd: (event: CalendarEvent) => void;
}

export function NewEvent({ range, calendar, onAdd }: NewEventProps): ReactElement {
  const [draft, setDraft] = useState<CalendarEvent>({
    title: "",
    day: range === WHOLE_WEEK ? "Monday" : range,
    time: "12:00",
    calendar: calendar === "all" ? "Home" : calendar,
  });
  const set = (change: Partial<CalendarEvent>): void => setDraft({ ...draft, ...change });
  const dismiss = useDismiss();

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onAdd(draft);
    dismiss();
  }

  return (
    <form onSubmit={submit}>
      <NavigationTitle>New Event</NavigationTitle>
      <List variant="grouped">
        <TextFieldRow
          label="Title"
          hideLabel
          autoFocus
          required
          value={draft.title}
          onChange={(event) => set({ title: event.target.value })}
        />
        <TextFieldRow
          label="Time"
          type="time"
          required
          value={draft.time}
          onChange={(event) => set({ time: event.target.value })}
        />
        <SelectRow
          label="Day"
          options={DAY_OPTIONS}
          value={draft.day}
          onValueChange={(day) => set({ day })}
        />
        <SelectRow
          label="Calendar"
          options={{ Home: "Home", Work: "Work", Club: "Club" }}
          value={draft.calendar}
          onValueChange={(calendar) => set({ calendar })}
        />
      </List>
      <Toolbar>
        <ToolbarItem placement="cancellationAction">
          <Button buttonRole="cancel" onClick={dismiss} />
        </ToolbarItem>
        <ToolbarItem placement="confirmationAction">
          <Button type="submit" disabled={!draft.title.trim()}>
            Add
          </Button>
        </ToolbarItem>
      </Toolbar>
    </form>
  );
}
