import type { ComponentProps, ReactElement } from "react";
import "./NoteText.css";

/** A field as tall as its text, so that the screen scrolls under the bars and the field does not. */
export function NoteText(props: ComponentProps<"textarea">): ReactElement {
  return (
    <div className="note-text" data-text={props.value}>
      <textarea aria-label="Note" placeholder="Write your next big idea" dir="auto" {...props} />
    </div>
  );
}
