import { type ReactElement, useState } from "react";
import { Alert, Button, NavigationLink, SystemImage, useEditMode } from "react-swiftui-toolbar";
import { deleteNote, type Note } from "../../storage/notes.js";
import { Day } from "../../text/Day.js";
import { ButtonRow, Row } from "../../ui/index.js";
import "./NoteRow.css";

/** More than a row can show, and as much as a screen reader should say for one. */
const PREVIEW_LENGTH = 120;

export function NoteRow({ note }: { note: Note }): ReactElement {
  const { isEditing } = useEditMode();
  const [title = "New Note", preview = "No more text"] = (note.text.match(/\S.*/g) ?? [])
    .slice(0, 2)
    .map((line) => line.slice(0, PREVIEW_LENGTH));
  const content = {
    children: <span className="note-line">{title}</span>,
    subtitle: (
      <span className="note-line">
        <Day time={note.editedAt} /> · {preview}
      </span>
    ),
    trailing: note.favorite && (
      <SystemImage name="star.fill" className="note-star" aria-label="Favorite" />
    ),
  };

  return isEditing ? (
    <Row {...content} leading={<DeleteButton id={note.id} title={title} />} />
  ) : (
    <NavigationLink value={note.id} asChild>
      <ButtonRow {...content} kind="navigation" />
    </NavigationLink>
  );
}

function DeleteButton({ id, title }: { id: string; title: string }): ReactElement {
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <Button
        buttonRole="destructive"
        variant="plain"
        labelStyle="iconOnly"
        icon={<SystemImage name="minus.circle.fill" />}
        onClick={() => setAsking(true)}
      >
        {`Delete ${title}`}
      </Button>
      <Alert
        title="Delete this note?"
        message={`“${title}” cannot be brought back.`}
        open={isAsking}
        onOpenChange={setAsking}
      >
        <Button buttonRole="cancel">Cancel</Button>
        <Button buttonRole="destructive" onClick={() => deleteNote(id)}>
          Delete
        </Button>
      </Alert>
    </>
  );
}
