import { type ReactElement, useState } from "react";
import {
  ContentUnavailableView,
  NavigationStack,
  NavigationTitle,
  Searchable,
  SystemImage,
} from "react-swiftui-toolbar";
import { matches } from "../../text/matches.js";
import { SongList } from "./SongList.js";
import { type Song, SONGS } from "./songs.js";

export function SongSearch({ onPlay }: { onPlay: (song: Song) => void }): ReactElement {
  const [query, setQuery] = useState("");
  const found = SONGS.filter(({ title, artist }) => matches(`${title} ${artist}`, query));

  return (
    <NavigationStack>
      <NavigationTitle>Search</NavigationTitle>
      <Searchable prompt="Songs and artists" value={query} onValueChange={setQuery} />
      {found.length > 0 ? (
        <SongList songs={found} onPlay={onPlay} />
      ) : (
        <ContentUnavailableView
          icon={<SystemImage name="magnifyingglass" />}
          title={`No Results for “${query}”`}
        />
      )}
    </NavigationStack>
  );
}
