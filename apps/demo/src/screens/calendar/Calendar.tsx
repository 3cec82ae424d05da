import { type ReactElement, useState } from "react";
import {
  List,
  ListRow,
  NavigationLink,
  NavigationSplitView,
  NavigationTitle,
  SystemImage,
} from "react-swiftui-toolbar";
import { Agenda } from "./Agenda.js";
import { DAYS, WHOLE_WEEK } from "./events.js";

export default function Calendar(): ReactElement {
  const [range, setRange] = useState(WHOLE_WEEK);

  const sidebar = (
    <>
      <NavigationTitle>Calendar</NavigationTitle>
      <List
        aria-label="Days"
        selection={[range]}
        onSelectionChange={([day]) => day && setRange(day)}
      >
        {[WHOLE_WEEK, ...DAYS].map((name) => (
          <NavigationLink key={name} asChild>
            <ListRow
              value={name}
              icon={<SystemImage name={name === WHOLE_WEEK ? "list.bullet" : "calendar"} />}
            >
              {name}
            </ListRow>
          </NavigationLink>
        ))}
      </List>
    </>
  );

  return (
    <NavigationSplitView
      sidebar={sidebar}
      detail={<Agenda range={range} />}
      defaultCompactColumn="detail"
    />
  );
}
