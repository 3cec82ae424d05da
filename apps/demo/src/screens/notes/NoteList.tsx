import type { ReactElement } from "react";
import { SystemImage } from "react-swiftui-toolbar";
import type { Note } from "../../storage/notes.js";
import { matches } from "../../text/matches.js";
import { EmptyState, List } from "../../ui/index.js";
import { NoteRow } from "./NoteRow.js";

export function NoteList({ notes, query }: { notes: Note[]; query: string }): ReactElement {
  const found = notes
    .filter((note) => matches(note.text, query))
    .sort((a, b) => Date.parse(b.editedAt) - Date.parse(a.editedAt));

  if (notes.length === 0) {
    return (
      <EmptyState icon={<SystemImage name="square.and.pencil" />} title="No Notes">
        Press Compose to write your first.
      </EmptyState>
    );
  }
  if (found.length === 0) {
    return (
      <EmptyState icon={<SystemImage name="magnifyingglass" />} title="No Results">
        No note has “{query.trim()}” in it.
      </EmptyState>
    );
  }
  return (
    <List variant="grouped" aria-label="Notes">
      {found.map((note) => (
        <NoteRow key={note.id} note={note} />
      ))}
    </List>
  );
}
