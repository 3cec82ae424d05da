import type { ReactElement } from "react";
import { List, NavigationLink, NavigationStack, NavigationTitle } from "react-swiftui-toolbar";
import { Avatar } from "../../ui/index.js";
import { SongList } from "./SongList.js";
import { ALBUM_NAMES, type Song, SONGS } from "./songs.js";

function AlbumList(): ReactElement {
  return (
    <List variant="plain" aria-label="Albums">
      {ALBUM_NAMES.map((album) => (
        <NavigationLink key={album} value={album} icon={<Avatar name={album} />}>
          {album}
        </NavigationLink>
      ))}
    </List>
  );
}

export function Albums({ onPlay }: { onPlay: (song: Song) => void }): ReactElement {
  return (
    <NavigationStack<string>
      destination={(album) => (
        <>
          <NavigationTitle>{album}</NavigationTitle>
          <SongList songs={SONGS.filter((song) => song.album === album)} onPlay={onPlay} />
        </>
      )}
    >
      <NavigationTitle>Albums</NavigationTitle>
      <AlbumList />
    </NavigationStack>
  );
}
