import { matches } from "../../text/matches.js";

export const DAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
export const WHOLE_WEEK = "This Week";

/** Each calendar's colour. */
export const CALENDARS = { Home: "#34a853", Work: "#3d7ff0", Club: "#e8842c" };
export type CalendarName = keyof typeof CALENDARS;
export type ShownCalendar = CalendarName | "all";

export interface CalendarEvent {
  title: string;
  day: string;
  /** On the 24-hour clock, so that times sort as text. */
  time: string;
  calendar: CalendarName;
}

export const EVENTS: CalendarEvent[] = [
  { day: "Monday", time: "09:30", title: "Weekly planning", calendar: "Work" },
  { day: "Monday", time: "18:00", title: "Harbour swim", calendar: "Club" },
  { day: "Tuesday", time: "08:15", title: "Dentist", calendar: "Home" },
  { day: "Tuesday", time: "14:00", title: "Design review", calendar: "Work" },
  { day: "Wednesday", time: "11:00", title: "Catalogue proofs", calendar: "Work" },
  { day: "Wednesday", time: "19:30", title: "Choir rehearsal", calendar: "Club" },
  { day: "Thursday", time: "10:00", title: "Boiler service", calendar: "Home" },
  { day: "Friday", time: "12:30", title: "Team lunch", calendar: "Work" },
  { day: "Friday", time: "16:00", title: "Budget review", calendar: "Work" },
  { day: "Saturday", time: "09:00", title: "Farmers’ market", calendar: "Home" },
];

export const INVITES: CalendarEvent[] = [
  { day: "Thursday", time: "20:00", title: "Quiz night", calendar: "Club" },
  { day: "Saturday", time: "15:00", title: "Seed swap", calendar: "Home" },
];

interface Filter {
  range: string;
  calendar: ShownCalendar;
  query: string;
}

export function findEvents(
  events: CalendarEvent[],
  { range, calendar, query }: Filter,
): CalendarEvent[] {
  return events
    .filter((event) => range === WHOLE_WEEK || event.day === range)
    .filter((event) => calendar === "all" || event.calendar === calendar)
    .filter((event) => matches(event.title, query))
    .sort((a, b) => a.time.localeCompare(b.time));
}
