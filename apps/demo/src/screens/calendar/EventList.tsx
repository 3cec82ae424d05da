import type { ReactElement, ReactNode } from "react";
import { SystemImage } from "react-swiftui-toolbar";
import { EmptyState, List, Row } from "../../ui/index.js";
import { type CalendarEvent, CALENDARS, DAYS } from "./events.js";

export function EventList({ events }: { events: CalendarEvent[] }): ReactNode {
  if (events.length === 0) {
    return (
      <EmptyState icon={<SystemImage name="calendar" />} title="No Events">
        Try another day or calendar, or add an event.
      </EmptyState>
    );
  }

  const busyDays = DAYS.filter((day) => events.some((event) => event.day === day));
  return busyDays.map((day) => (
    <List key={day} header={day}>
      {events
        .filter((event) => event.day === day)
        .map((event, index) => (
          <EventRow key={index} {...event} />
        ))}
    </List>
  ));
}

function EventRow({ title, time, calendar }: CalendarEvent): ReactElement {
  const dot = (
    <SystemImage name="circle.fill" style={{ color: CALENDARS[calendar], scale: 0.55 }} />
  );
  return (
    <Row leading={dot} subtitle={calendar} trailing={time}>
      {title}
    </Row>
  );
}
