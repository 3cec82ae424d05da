import { type ReactElement, useState } from "react";
import {
  ContentUnavailableView,
  NavigationStack,
  NavigationTitle,
  SystemImage,
  Tab,
  TabView,
} from "react-swiftui-toolbar";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { Albums } from "./Albums.js";
import { Player } from "./Player.js";
import { SongList } from "./SongList.js";
import { SongSearch } from "./SongSearch.js";
import { NEW_SONGS, type Song, songAfter, SONGS } from "./songs.js";

export default function Tabs(): ReactElement {
  const [song, setSong] = useState(SONGS[0]);
  const [isPlaying, setPlaying] = useState(false);
  const [played, setPlayed] = useState<Song[]>([]);

  function play(next: Song | undefined): void {
    if (!next) return;
    setSong(next);
    setPlaying(true);
    setPlayed([next, ...played.filter((each) => each !== next)]);
  }

  return (
    <TabView
      minimizeBehavior="onScrollDown"
      accessory={
        song && (
          <Player
            song={song}
            isPlaying={isPlaying}
            onPlayingChange={setPlaying}
            onSkip={() => play(songAfter(song))}
          />
        )
      }
    >
      <Tab value="songs" label="Songs" icon={<SystemImage name="music.note" />}>
        <NavigationStack>
          <NavigationTitle>Songs</NavigationTitle>
          <GalleryLink />
          <SongList songs={SONGS} onPlay={play} />
        </NavigationStack>
      </Tab>
      <Tab value="albums" label="Albums" icon={<SystemImage name="rectangle.stack" />}>
        <Albums onPlay={play} />
      </Tab>
      <Tab
        value="new"
        label="New"
        icon={<SystemImage name="star" />}
        badge={NEW_SONGS.filter((each) => !played.includes(each)).length}
      >
        <NavigationStack>
          <NavigationTitle>New</NavigationTitle>
          <SongList songs={NEW_SONGS} onPlay={play} />
        </NavigationStack>
      </Tab>
      <Tab value="recent" label="Recent" icon={<SystemImage name="clock" />}>
        <NavigationStack>
          <NavigationTitle>Recent</NavigationTitle>
          {played.length > 0 ? (
            <SongList songs={played} onPlay={play} />
          ) : (
            <ContentUnavailableView
              icon={<SystemImage name="clock" />}
              title="Nothing Played Yet"
            />
          )}
        </NavigationStack>
      </Tab>
      <Tab value="search" tabRole="search">
        <SongSearch onPlay={play} />
      </Tab>
    </TabView>
  );
}
