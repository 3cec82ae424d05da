import { type FocusEvent, type ReactElement, useRef, useState } from "react";
import {
  Button,
  NavigationTitle,
  ShareLink,
  Spacer,
  SystemImage,
  Toggle,
  Toolbar,
  ToolbarItem,
  ToolbarItemGroup,
} from "react-swiftui-toolbar";
import { changeNote, useNotes } from "../../storage/notes.js";
import { StorageNotice } from "../../storage/StorageNotice.js";
import { countCharacters } from "../../text/countCharacters.js";
import { Day } from "../../text/Day.js";
import { FormatBar } from "./FormatBar.js";
import { NoteText } from "./NoteText.js";

interface NoteEditorProps {
  id: string;
  /** Lets the user type at once into a new note. */
  focusIfBlank?: boolean;
}

export function NoteEditor({ id, focusIfBlank }: NoteEditorProps): ReactElement {
  const { data: notes, problem } = useNotes();
  // A note that is emptied leaves the store, yet it has been edited.
  const [typedAt, setTypedAt] = useState<string>();
  const {
    text = "",
    favorite = false,
    editedAt = typedAt,
  } = notes.find((note) => note.id === id) ?? {};
  const count = countCharacters(text);
  const field = useRef<HTMLTextAreaElement>(null);
  const done = useRef<HTMLButtonElement>(null);
  const [isEditing, setEditing] = useState(false);

  // Done must not vanish under somebody who reaches it by Tab.
  const onBlur = ({ relatedTarget }: FocusEvent): void =>
    setEditing(relatedTarget !== null && relatedTarget === done.current);

  function edit(newText: string): void {
    const now = new Date().toISOString();
    setTypedAt(now);
    changeNote(id, { text: newText, editedAt: now });
  }

  function endEditing(): void {
    field.current?.blur();
    setEditing(false);
  }

  return (
    <>
      <NavigationTitle displayMode="inline">Quick Note</NavigationTitle>
      <div className="note-page">
        <StorageNotice problem={problem} />
        <NoteText
          ref={field}
          autoFocus={focusIfBlank && !text}
          value={text}
          onChange={({ target }) => edit(target.value)}
          onFocus={() => setEditing(true)}
          onBlur={onBlur}
        />
      </div>

      <Toolbar>
        {isEditing && (
          <ToolbarItem placement="topBarLeading">
            <Button ref={done} shortcut="mod+enter" onClick={endEditing} onBlur={onBlur}>
              Done
            </Button>
          </ToolbarItem>
        )}

        <ToolbarItemGroup placement="topBarTrailing">
          <Toggle
            variant="plain"
            tint={favorite ? "var(--ui-yellow)" : undefined}
            icon={
              <SystemImage
                name={favorite ? "star.fill" : "star"}
                fill={favorite ? "var(--ui-star)" : "none"}
                effect="bounce"
                effectValue={favorite}
              />
            }
            pressed={favorite}
            onPressedChange={(pressed) => changeNote(id, { favorite: pressed })}
          >
            Favorite
          </Toggle>
          <ShareLink item={text} disabled={!text} />
        </ToolbarItemGroup>

        <ToolbarItem placement="bottomBar">
          <span className="note-fact">
            {count === 1 ? "1 character" : `${count.toLocaleString("en")} characters`}
          </span>
          <Spacer />
          <span className="note-fact">
            Last edited: {editedAt ? <Day time={editedAt} /> : "Never"}
          </span>
        </ToolbarItem>

        <FormatBar field={field} onHide={endEditing} />
      </Toolbar>
    </>
  );
}
