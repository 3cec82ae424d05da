import type { ReactElement } from "react";
import { NavigationStack, NavigationTitle, useNavigation } from "react-swiftui-toolbar";
import { Avatar, ButtonRow, List } from "../../ui/index.js";
import { SongList } from "./SongList.js";
import { ALBUM_NAMES, type Song, SONGS } from "./songs.js";

function AlbumList(): ReactElement {
  const { push } = useNavigation<string>();
  return (
    <List aria-label="Albums">
      {ALBUM_NAMES.map((album) => (
        <ButtonRow
          key={album}
          kind="navigation"
          leading={<Avatar name={album} />}
          onClick={() => push(album)}
        >
          {album}
        </ButtonRow>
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
