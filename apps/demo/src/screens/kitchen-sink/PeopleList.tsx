import type { ReactElement } from "react";
import { ContentUnavailableView, List, SystemImage, Toggle } from "react-swiftui-toolbar";
import { Avatar } from "../../ui/index.js";

interface PeopleListProps {
  people: string[];
  selected: string[];
  onSelectedChange: (selected: string[]) => void;
}

export function PeopleList({ people, selected, onSelectedChange }: PeopleListProps): ReactElement {
  if (people.length === 0) {
    return (
      <ContentUnavailableView
        icon={<SystemImage name="tray" />}
        title="All Archived"
        description="The arrow at the top brings everyone back."
      />
    );
  }
  return (
    <List variant="plain" aria-label="People">
      {people.map((name) => (
        <Toggle
          variant="plain"
          key={name}
          icon={<Avatar name={name} />}
          pressed={selected.includes(name)}
          onPressedChange={(isOn) =>
            onSelectedChange(
              isOn ? [...selected, name] : selected.filter((other) => other !== name),
            )
          }
        >
          {name}
        </Toggle>
      ))}
    </List>
  );
}
