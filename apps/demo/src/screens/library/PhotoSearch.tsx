import { type ReactElement, useDeferredValue, useMemo } from "react";
import {
  ContentUnavailableView,
  NavigationTitle,
  Searchable,
  SystemImage,
} from "react-swiftui-toolbar";
import { usePlace } from "../../storage/place.js";
import { StorageNotice } from "../../storage/StorageNotice.js";
import { PhotoActions } from "./actions/PhotoActions.js";
import { type Collection, countPhotos, usePhotosIn } from "./collections.js";
import { PhotoGrid } from "./grid/PhotoGrid.js";
import { useLibrary } from "./LibraryProvider.js";

/** The Search tab. */
export function PhotoSearch(): ReactElement {
  const { problem } = useLibrary();
  const [text, setText] = usePlace("query", "");
  const query = useDeferredValue(text.trim());
  const collection = useMemo((): Collection => ({ kind: "search", query }), [query]);
  const photos = usePhotosIn(collection);

  return (
    <PhotoActions collection={collection}>
      <NavigationTitle subtitle={<span role="status">{countPhotos(photos.length)}</span>}>
        Search
      </NavigationTitle>
      <Searchable prompt="Names and descriptions" value={text} onValueChange={setText} />
      <StorageNotice problem={problem} />
      {photos.length > 0 ? (
        <PhotoGrid key={query} collection={collection} photos={photos} />
      ) : (
        <ContentUnavailableView
          icon={<SystemImage name="magnifyingglass" />}
          title={query ? `No Results for “${query}”` : "No Photos"}
          description={query && "Check the spelling, or try another word."}
        />
      )}
    </PhotoActions>
  );
}
