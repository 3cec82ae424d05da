import { type ReactElement, useState } from "react";
import { Alert, Button, ContentUnavailableView, List, SystemImage } from "react-swiftui-toolbar";
import { deleteNote, type Note } from "../../storage/notes.js";
import { matches } from "../../text/matches.js";
import { NoteRow, summarize } from "./NoteRow.js";

export function NoteList({ notes, query }: { notes: Note[]; query: string }): ReactElement {
  const [deletion, setDeletion] = useState({ id: "", title: "", isAsking: false });
  const found = notes
    .filter((note) => matches(note.text, query))
    .sort((a, b) => Date.parse(b.editedAt) - Date.parse(a.editedAt));

  function askToDelete(id: string): void {
    const note = notes.find((each) => each.id === id);
    if (note) setDeletion({ id, title: summarize(note).title, isAsking: true });
  }

  if (notes.length === 0) {
    return (
      <ContentUnavailableView
        icon={<SystemImage name="square.and.pencil" />}
        title="No Notes"
        description="Press Compose to write your first."
      />
    );
  }
  if (found.length === 0) {
    return (
      <ContentUnavailableView
        icon={<SystemImage name="magnifyingglass" />}
        title="No Results"
        description={`No note has “${query.trim()}” in it.`}
      />
    );
  }
  return (
    <>
      <List aria-label="Notes" onDelete={askToDelete}>
        {found.map((note) => (
          <NoteRow key={note.id} note={note} />
        ))}
      </List>
      <Alert
        title="Delete this note?"
        message={`“${deletion.title}” cannot be brought back.`}
        open={deletion.isAsking}
        onOpenChange={(isAsking) => setDeletion({ ...deletion, isAsking })}
      >
        <Button buttonRole="cancel">Cancel</Button>
        <Button buttonRole="destructive" onClick={() => deleteNote(deletion.id)}>
          Delete
        </Button>
      </Alert>
    </>
  );
}
