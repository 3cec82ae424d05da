import type { ReactElement } from "react";
import { SystemImage } from "react-swiftui-toolbar";
import { Avatar, CheckRow, EmptyState, List } from "../../ui/index.js";

interface PeopleListProps {
  people: string[];
  selected: string[];
  onSelectedChange: (selected: string[]) => void;
}

export function PeopleList({ people, selected, onSelectedChange }: PeopleListProps): ReactElement {
  if (people.length === 0) {
    return (
      <EmptyState icon={<SystemImage name="tray" />} title="All Archived">
        The arrow at the top brings everyone back.
      </EmptyState>
    );
  }
  return (
    <List aria-label="People">
      {people.map((name) => (
        <CheckRow
          key={name}
          leading={<Avatar name={name} />}
          checked={selected.includes(name)}
          onCheckedChange={(isOn) =>
            onSelectedChange(
              isOn ? [...selected, name] : selected.filter((other) => other !== name),
            )
          }
        >
          {name}
        </CheckRow>
      ))}
    </List>
  );
}
