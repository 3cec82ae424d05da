import { type ReactElement, useState } from "react";
import {
  Button,
  NavigationStack,
  NavigationTitle,
  Searchable,
  SystemImage,
  Toolbar,
  ToolbarItem,
  ToolbarSpacer,
  useNavigation,
} from "react-swiftui-toolbar";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { newId } from "../../storage/newId.js";
import { useNotes } from "../../storage/notes.js";
import { StorageNotice } from "../../storage/StorageNotice.js";
import { ListEditButton } from "../../ui/ListEditButton.js";
import { NoteEditor } from "../quick-note/NoteEditor.js";
import { NoteList } from "./NoteList.js";

export default function Notes(): ReactElement {
  return (
    <NavigationStack history destination={(id: string) => <NoteEditor id={id} focusIfBlank />}>
      <AllNotes />
    </NavigationStack>
  );
}

function AllNotes(): ReactElement {
  const { data: notes, problem } = useNotes();
  const { push } = useNavigation();
  const [query, setQuery] = useState("");

  return (
    <>
      <NavigationTitle subtitle={notes.length === 1 ? "1 note" : `${notes.length} notes`}>
        Notes
      </NavigationTitle>
      <GalleryLink />

      <Searchable value={query} onValueChange={setQuery} />
      <StorageNotice problem={problem} />
      <NoteList notes={notes} query={query} />

      <Toolbar>
        <ToolbarItem placement="topBarTrailing">
          <ListEditButton isEmpty={notes.length === 0} />
        </ToolbarItem>
        <ToolbarSpacer placement="bottomBar" />
        <ToolbarItem placement="bottomBar">
          <Button icon={<SystemImage name="square.and.pencil" />} onClick={() => push(newId())}>
            Compose
          </Button>
        </ToolbarItem>
      </Toolbar>
    </>
  );
}
