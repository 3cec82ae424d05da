import type { ReactElement } from "react";
import { Avatar, ButtonRow, List } from "../../ui/index.js";
import type { Song } from "./songs.js";

interface SongListProps {
  songs: Song[];
  onPlay: (song: Song) => void;
}

export function SongList({ songs, onPlay }: SongListProps): ReactElement {
  return (
    <List aria-label="Songs">
      {songs.map((song) => (
        <ButtonRow
          key={song.title}
          leading={<Avatar name={song.album} />}
          subtitle={song.artist}
          onClick={() => onPlay(song)}
        >
          {song.title}
        </ButtonRow>
      ))}
    </List>
  );
}
