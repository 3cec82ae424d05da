import type { ReactElement } from "react";
import { MESSAGES, type Message } from "../data/messages.js";
import { Avatar } from "./Avatar.js";
import { List, type ListProps } from "./List.js";
import { Row } from "./Row.js";

export interface MessageListProps extends ListProps {
  /** @default a whole inbox */
  messages?: Message[];
}

/** Colourful rows to scroll under the bars. */
export function MessageList({ messages = MESSAGES, ...list }: MessageListProps): ReactElement {
  return (
    <List {...list}>
      {messages.map(({ sender, subject }) => (
        <Row key={sender} leading={<Avatar name={sender} />} subtitle={subject}>
          {sender}
        </Row>
      ))}
    </List>
  );
}
