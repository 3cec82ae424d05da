import type { ReactElement } from "react";
import { ListRow, NavigationLink, SystemImage } from "react-swiftui-toolbar";
import type { Note } from "../../storage/notes.js";
import { Day } from "../../text/Day.js";
import "./NoteRow.css";

/** More than a row can show, and as much as a screen reader should say for one. */
const PREVIEW_LENGTH = 120;

export function summarize({ text }: Note): { title: string; preview: string } {
  const [title = "New Note", preview = "No more text"] = (text.match(/\S.*/g) ?? [])
    .slice(0, 2)
    .map((line) => line.slice(0, PREVIEW_LENGTH));
  return { title, preview };
}

export function NoteRow({ note }: { note: Note }): ReactElement {
  const { title, preview } = summarize(note);
  const subtitle = (
    <span className="note-line">
      <Day time={note.editedAt} /> · {preview}
    </span>
  );
  const star = <SystemImage name="star.fill" className="note-star" aria-label="Favorite" />;

  return (
    <NavigationLink value={note.id} asChild>
      <ListRow value={note.id} subtitle={subtitle} badge={note.favorite && star}>
        <span className="note-line">{title}</span>
      </ListRow>
    </NavigationLink>
  );
}
