import { type ReactElement, useState } from "react";
import {
  Alert,
  Button,
  ContextMenu,
  EditButton,
  List,
  NavigationTitle,
  Section,
  SystemImage,
  Toolbar,
  ToolbarItem,
} from "react-swiftui-toolbar";
import {
  type Album,
  createAlbum,
  deleteAlbum,
  moveAlbum,
  renameAlbum,
} from "../../../storage/library.js";
import { StorageNotice } from "../../../storage/StorageNotice.js";
import { PromptSheet } from "../../../ui/PromptSheet.js";
import { useLibrary } from "../LibraryProvider.js";
import { AlbumRow } from "./AlbumRow.js";

type Question = "create" | "rename" | "delete";

/** The Albums tab. */
export function Albums(): ReactElement {
  const { albums, problem } = useLibrary();
  const [question, setQuestion] = useState<Question>();
  const [subject, setSubject] = useState<Album>();
  const close = (): void => setQuestion(undefined);

  function ask(next: Question, album?: Album): void {
    setQuestion(next);
    setSubject(album);
  }

  function remove(id: string): void {
    const album = albums.find((each) => each.id === id);
    if (album?.photoIds.length) ask("delete", album);
    else deleteAlbum(id);
  }

  return (
    <>
      <NavigationTitle>Albums</NavigationTitle>
      <StorageNotice problem={problem} />
      <List onDelete={remove} onMove={moveAlbum}>
        <Section>
          <AlbumRow collection={{ kind: "favorites" }} symbol="heart">
            Favorites
          </AlbumRow>
        </Section>
        <Section title="My Albums" footer={albums.length === 0 && "Press + to make an album."}>
          {albums.map((album) => {
            const deleteButton = (
              <Button
                buttonRole="destructive"
                icon={<SystemImage name="trash" />}
                onClick={() => remove(album.id)}
              >
                Delete
              </Button>
            );
            const renameButton = (
              <Button icon={<SystemImage name="pencil" />} onClick={() => ask("rename", album)}>
                Rename
              </Button>
            );
            return (
              <ContextMenu
                key={album.id}
                asChild
                label={album.name}
                menu={
                  <>
                    {renameButton}
                    {deleteButton}
                  </>
                }
              >
                <AlbumRow
                  collection={{ kind: "album", id: album.id }}
                  symbol="photo.on.rectangle"
                  value={album.id}
                  swipeActions={
                    <>
                      {deleteButton}
                      {renameButton}
                    </>
                  }
                >
                  {album.name}
                </AlbumRow>
              </ContextMenu>
            );
          })}
        </Section>
        <Section>
          <AlbumRow collection={{ kind: "deleted" }} symbol="trash">
            Recently Deleted
          </AlbumRow>
        </Section>
      </List>

      <Toolbar>
        <ToolbarItem placement="topBarLeading">
          <Button icon={<SystemImage name="plus" />} onClick={() => ask("create")}>
            New Album
          </Button>
        </ToolbarItem>
        <ToolbarItem placement="topBarTrailing">
          <EditButton />
        </ToolbarItem>
      </Toolbar>

      <PromptSheet
        title={subject ? "Rename Album" : "New Album"}
        label="Album name"
        defaultValue={subject?.name}
        open={question === "create" || question === "rename"}
        onOpenChange={close}
        onSubmit={(name) => (subject ? renameAlbum(subject.id, name) : createAlbum(name))}
      />
      <Alert
        title={`Delete “${subject?.name}”?`}
        message="Its photos stay in your library."
        open={question === "delete"}
        onOpenChange={close}
      >
        <Button buttonRole="cancel">Cancel</Button>
        <Button buttonRole="destructive" onClick={() => subject && deleteAlbum(subject.id)}>
          Delete Album
        </Button>
      </Alert>
    </>
  );
}
