import { type ReactElement, useState } from "react";
import {
  NavigationSplitView,
  NavigationTitle,
  type SplitViewColumn,
  SystemImage,
} from "react-swiftui-toolbar";
import { ButtonRow, List } from "../../ui/index.js";
import { Agenda } from "./Agenda.js";
import { DAYS, WHOLE_WEEK } from "./events.js";

export default function Calendar(): ReactElement {
  const [range, setRange] = useState(WHOLE_WEEK);
  const [column, setColumn] = useState<SplitViewColumn>("detail");

  function show(newRange: string): void {
    setRange(newRange);
    setColumn("detail");
  }

  const sidebar = (
    <>
      <NavigationTitle>Calendar</NavigationTitle>
      <List variant="sidebar" aria-label="Days">
        {[WHOLE_WEEK, ...DAYS].map((name) => (
          <ButtonRow
            key={name}
            leading={<SystemImage name={name === WHOLE_WEEK ? "list.bullet" : "calendar"} />}
            aria-current={name === range}
            onClick={() => show(name)}
          >
            {name}
          </ButtonRow>
        ))}
      </List>
    </>
  );

  return (
    <NavigationSplitView
      sidebar={sidebar}
      detail={<Agenda range={range} />}
      compactColumn={column}
      onCompactColumnChange={setColumn}
    />
  );
}
