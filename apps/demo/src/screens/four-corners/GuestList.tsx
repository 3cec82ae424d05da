import { type ReactElement, useEffect, useRef } from "react";
import { Avatar, ButtonRow, List } from "../../ui/index.js";

interface GuestListProps {
  guests: string[];
  current?: string;
  onSelect: (name: string) => void;
}

export function GuestList({ guests, current, onSelect }: GuestListProps): ReactElement {
  const currentRow = useRef<HTMLButtonElement>(null);
  const shown = useRef(current);

  useEffect(() => {
    if (shown.current !== current) currentRow.current?.scrollIntoView({ block: "nearest" });
    shown.current = current;
  }, [current]);

  return (
    <List aria-label="Guests">
      {guests.map((name) => (
        <ButtonRow
          key={name}
          ref={name === current ? currentRow : undefined}
          aria-current={name === current}
          leading={<Avatar name={name} />}
          onClick={() => onSelect(name)}
        >
          {name}
        </ButtonRow>
      ))}
    </List>
  );
}
