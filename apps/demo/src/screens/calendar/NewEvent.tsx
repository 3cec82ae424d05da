import { type ReactElement, type SubmitEvent, useState } from "react";
import {
  Button,
  Form,
  LabeledContent,
  NavigationTitle,
  Picker,
  PickerOption,
  TextField,
  Toolbar,
  ToolbarItem,
  useDismiss,
} from "react-swiftui-toolbar";
import { type CalendarEvent, CALENDARS, DAYS, type ShownCalendar, WHOLE_WEEK } from "./events.js";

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
    <Form onSubmit={submit}>
      <NavigationTitle>New Event</NavigationTitle>

      <TextField
        label="Title"
        hideLabel
        autoFocus
        required
        value={draft.title}
        onChange={(event) => set({ title: event.target.value })}
      />
      <LabeledContent label="Time">
        <input
          type="time"
          required
          value={draft.time}
          onChange={(event) => set({ time: event.target.value })}
        />
      </LabeledContent>
      <Picker label="Day" value={draft.day} onValueChange={(day) => set({ day })}>
        {DAYS.map((day) => (
          <PickerOption key={day} value={day}>
            {day}
          </PickerOption>
        ))}
      </Picker>
      <Picker
        label="Calendar"
        value={draft.calendar}
        onValueChange={(calendar) => set({ calendar })}
      >
        {Object.keys(CALENDARS).map((name) => (
          <PickerOption key={name} value={name}>
            {name}
          </PickerOption>
        ))}
      </Picker>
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
    </Form>
  );
}
