import type { ReactElement } from "react";
import { Button, SystemImage } from "react-swiftui-toolbar";
import { Avatar } from "../../ui/index.js";
import "./Player.css";
import type { Song } from "./songs.js";

interface PlayerProps {
  song: Song;
  isPlaying: boolean;
  onPlayingChange: (isPlaying: boolean) => void;
  onSkip: () => void;
}

export function Player({ song, isPlaying, onPlayingChange, onSkip }: PlayerProps): ReactElement {
  return (
    <section className="player" aria-label="Now playing">
      <Avatar name={song.album} variant="tile" />
      <p>
        <b>{song.title}</b>
        <span>{song.artist}</span>
      </p>
      <Button
        icon={<SystemImage name={isPlaying ? "pause.fill" : "play.fill"} />}
        labelStyle="iconOnly"
        onClick={() => onPlayingChange(!isPlaying)}
      >
        {isPlaying ? "Pause" : "Play"}
      </Button>
      <Button icon={<SystemImage name="forward.fill" />} labelStyle="iconOnly" onClick={onSkip}>
        Next
      </Button>
    </section>
  );
}
