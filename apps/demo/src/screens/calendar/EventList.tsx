import type { ReactElement } from "react";
import { ContentUnavailableView, List, ListRow, Section, SystemImage } from "react-swiftui-toolbar";
import { type CalendarEvent, CALENDARS, DAYS } from "./events.js";

export function EventList({ events }: { events: CalendarEvent[] }): ReactElement {
  if (events.length === 0) {
    return (
      <ContentUnavailableView
        icon={<SystemImage name="calendar" />}
        title="No Events"
        description="Try another day or calendar, or add an event."
      />
    );
  }

  const busyDays = DAYS.filter((day) => events.some((event) => event.day === day));
  return (
    <List variant="plain" aria-label="Events">
      {busyDays.map((day) => (
        <Section key={day} title={day}>
          {events
            .filter((event) => event.day === day)
            .map((event, index) => (
              <EventRow key={index} {...event} />
            ))}
        </Section>
      ))}
    </List>
  );
}

function EventRow({ title, time, calendar }: CalendarEvent): ReactElement {
  const dot = (
    <SystemImage name="circle.fill" style={{ color: CALENDARS[calendar], scale: 0.55 }} />
  );
  return (
    <ListRow icon={dot} subtitle={calendar} badge={time}>
      {title}
    </ListRow>
  );
}
