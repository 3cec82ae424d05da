import type { ReactElement } from "react";
import {
  Button,
  Form,
  LabeledContent,
  NavigationTitle,
  Section,
  TextEditor,
  ToolbarItem,
  useDismiss,
} from "react-swiftui-toolbar";
import { FILTER_NAMES } from "../../../pictures/filters.js";
import { editPhoto } from "../../../storage/photoEdits.js";
import { Day } from "../../../text/Day.js";
import type { Photo } from "../../photos/usePhotos.js";
import { useLibrary } from "../LibraryProvider.js";

/** The content of the viewer's inspector. */
export function PhotoInfo({ photo }: { photo: Photo }): ReactElement {
  const { id, name, width, height, description, filter, addedAt, sample } = photo;
  const albums = useLibrary().albums.filter(({ photoIds }) => photoIds.includes(id));
  const dismiss = useDismiss();

  return (
    <Form>
      <NavigationTitle>Info</NavigationTitle>
      <ToolbarItem placement="topBarTrailing">
        <Button buttonRole="close" onClick={dismiss} />
      </ToolbarItem>
      <Section>
        <TextEditor
          // The caret and the undo history must not pass to another photo.
          key={id}
          label="Description"
          hideLabel
          rows={2}
          dir="auto"
          value={description}
          onChange={({ target }) => editPhoto(id, { description: target.value })}
        />
      </Section>
      <Section footer={sample && `Photo: ${sample.credit}`}>
        <LabeledContent label="Name">{name}</LabeledContent>
        <LabeledContent label="Size">
          <span dir="ltr">
            {width} × {height}
          </span>
        </LabeledContent>
        {addedAt !== undefined && (
          <LabeledContent label="Added">
            <Day time={new Date(addedAt).toISOString()} />
          </LabeledContent>
        )}
        {filter && <LabeledContent label="Filter">{FILTER_NAMES[filter]}</LabeledContent>}
        {albums.length > 0 && (
          <LabeledContent label="Albums">
            {albums.map((album) => album.name).join(", ")}
          </LabeledContent>
        )}
      </Section>
    </Form>
  );
}
