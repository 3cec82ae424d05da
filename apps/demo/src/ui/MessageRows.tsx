import type { ReactElement } from "react";
import { ListRow } from "react-swiftui-toolbar";
import { MESSAGES, type Message } from "../data/messages.js";
import { Avatar } from "./Avatar.js";

/** Colourful rows to scroll under the bars. */
export function MessageRows({ messages = MESSAGES }: { messages?: Message[] }): ReactElement[] {
  return messages.map(({ sender, subject }) => (
    <ListRow key={sender} icon={<Avatar name={sender} />} subtitle={subject}>
      {sender}
    </ListRow>
  ));
}
