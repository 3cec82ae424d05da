import type { ReactElement } from "react";
import { ContentUnavailableView, SystemImage } from "react-swiftui-toolbar";
import { Avatar, CheckList } from "../../ui/index.js";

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
    <CheckList
      variant="plain"
      aria-label="People"
      options={people}
      chosen={selected}
      onChosenChange={onSelectedChange}
      iconOf={(name) => <Avatar name={name} />}
    />
  );
}
