import { type ReactElement, useEffect, useRef } from "react";
import { List, ListRow } from "react-swiftui-toolbar";
import { Avatar } from "../../ui/index.js";

interface GuestListProps {
  guests: string[];
  current?: string;
  onSelect: (name: string) => void;
}

export function GuestList({ guests, current, onSelect }: GuestListProps): ReactElement {
  const currentRow = useRef<HTMLDivElement>(null);
  const shown = useRef(current);

  useEffect(() => {
    if (shown.current !== current) currentRow.current?.scrollIntoView({ block: "nearest" });
    shown.current = current;
  }, [current]);

  return (
    <List
      variant="plain"
      aria-label="Guests"
      selection={current ? [current] : []}
      onSelectionChange={([name]) => name && onSelect(name)}
    >
      {guests.map((name) => (
        <ListRow
          key={name}
          ref={name === current ? currentRow : undefined}
          value={name}
          icon={<Avatar name={name} />}
          onClick={() => onSelect(name)}
        >
          {name}
        </ListRow>
      ))}
    </List>
  );
}
