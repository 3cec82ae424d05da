import type { ReactElement } from "react";
import { List, ListRow } from "react-swiftui-toolbar";
import { Avatar } from "../../ui/index.js";
import type { Song } from "./songs.js";

interface SongListProps {
  songs: Song[];
  onPlay: (song: Song) => void;
}

export function SongList({ songs, onPlay }: SongListProps): ReactElement {
  return (
    <List variant="plain" aria-label="Songs">
      {songs.map((song) => (
        <ListRow
          key={song.title}
          icon={<Avatar name={song.album} />}
          subtitle={song.artist}
          onClick={() => onPlay(song)}
        >
          {song.title}
        </ListRow>
      ))}
    </List>
  );
}
