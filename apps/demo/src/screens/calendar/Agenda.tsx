import { type ReactElement, useState } from "react";
import {
  Button,
  DefaultToolbarItem,
  Menu,
  NavigationTitle,
  Picker,
  PickerOption,
  Searchable,
  Sheet,
  SystemImage,
  Toolbar,
  ToolbarItem,
  ToolbarItemGroup,
  ToolbarSpacer,
} from "react-swiftui-toolbar";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { EventList } from "./EventList.js";
import {
  type CalendarEvent,
  CALENDARS,
  EVENTS,
  findEvents,
  INVITES,
  type ShownCalendar,
} from "./events.js";
import { Invites } from "./Invites.js";
import { NewEvent } from "./NewEvent.js";

export function Agenda({ range }: { range: string }): ReactElement {
  const [events, setEvents] = useState(EVENTS);
  const [invites, setInvites] = useState(INVITES);
  const [calendar, setCalendar] = useState<ShownCalendar>("all");
  const [query, setQuery] = useState("");
  const [sheet, setSheet] = useState<"invites" | "new" | null>(null);
  const add = (event: CalendarEvent): void => setEvents([...events, event]);

  function reply(invite: CalendarEvent, accepts: boolean): void {
    setInvites(invites.filter((other) => other !== invite));
    if (accepts) add(invite);
  }

  return (
    <>
      <NavigationTitle subtitle={calendar === "all" ? "All Calendars" : calendar}>
        {range}
      </NavigationTitle>
      <GalleryLink />

      <Searchable
        prompt="Search events"
        behavior="minimize"
        value={query}
        onValueChange={setQuery}
      />
      <EventList events={findEvents(events, { range, calendar, query })} />

      <Toolbar>
        <DefaultToolbarItem kind="sidebar" placement="topBarTrailing" />

        <ToolbarItemGroup placement="bottomBar">
          <Menu label="Calendars" icon={<SystemImage name="calendar" />}>
            <Picker label="Show" variant="inline" value={calendar} onValueChange={setCalendar}>
              <PickerOption value="all">All Calendars</PickerOption>
              {Object.keys(CALENDARS).map((name) => (
                <PickerOption key={name} value={name}>
                  {name}
                </PickerOption>
              ))}
            </Picker>
          </Menu>
          <Button
            icon={<SystemImage name="tray" />}
            badge={invites.length}
            onClick={() => setSheet("invites")}
          >
            Invites
          </Button>
        </ToolbarItemGroup>
        <DefaultToolbarItem kind="search" placement="bottomBar" />
        <ToolbarSpacer placement="bottomBar" />
        <ToolbarItem placement="bottomBar">
          <Button icon={<SystemImage name="plus" />} onClick={() => setSheet("new")}>
            New Event
          </Button>
        </ToolbarItem>
      </Toolbar>

      <Sheet item={sheet} onItemChange={setSheet} detents={["medium", "large"]}>
        {(item) =>
          item === "invites" ? (
            <Invites invites={invites} onReply={reply} />
          ) : (
            <NewEvent range={range} calendar={calendar} onAdd={add} />
          )
        }
      </Sheet>
    </>
  );
}
