import type { ReactElement } from "react";
import { List } from "react-swiftui-toolbar";
import { MessageRows } from "../../apps/demo/src/ui/MessageRows.js";

/** Something to scroll under the bars. A story's source has a comment in its place. */
export function Messages(): ReactElement {
  return (
    <List variant="plain" tabIndex={0} aria-label="Messages">
      <MessageRows />
    </List>
  );
}
