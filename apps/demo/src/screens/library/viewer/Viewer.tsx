import { type ReactElement, use, useEffect, useEffectEvent, useState } from "react";
import {
  Inspector,
  NavigationTitle,
  SafeAreaBar,
  ToolbarAppearance,
  useDismiss,
  usePlatform,
  useTransitionSource,
} from "react-swiftui-toolbar";
import { StorageNotice } from "../../../storage/StorageNotice.js";
import { PhotoScene } from "../../photos/PhotoScene.js";
import { PhotoActions } from "../actions/PhotoActions.js";
import { type Collection, type Destination, usePhotosIn } from "../collections.js";
import { HiddenTabBar } from "../HiddenTabBar.js";
import { useLibrary } from "../LibraryProvider.js";
import { Filmstrip } from "./Filmstrip.js";
import { Pager } from "./Pager.js";
import { PhotoInfo } from "./PhotoInfo.js";
import { ViewedPhotoContext } from "./ViewedPhotoContext.js";
import { ViewerToolbar } from "./ViewerToolbar.js";
import "./Viewer.css";

interface ViewerProps {
  collection: Collection;
  openedId: string;
}

export function Viewer({ collection, openedId }: ViewerProps): ReactElement | null {
  const { isLoading, problem } = useLibrary();
  const { viewedId, view } = use(ViewedPhotoContext);
  const currentId = viewedId || openedId;
  // An edit must not take a photo away. It stays until the viewer closes, so that no page shifts in a swipe.
  const [seenIds, setSeenIds] = useState<ReadonlySet<string>>(() => new Set([currentId]));
  if (!seenIds.has(currentId)) setSeenIds(new Set(seenIds).add(currentId));
  const photos = usePhotosIn(collection, seenIds);
  const [hidesBars, setHidesBars] = useState(false);
  const [showsInfo, setShowsInfo] = useState(false);
  const [showsDescription, setShowsDescription] = useState(false);
  const hasInfoSheet = usePlatform() === "iphone" && showsInfo;

  // When the photo leaves the collection, the next one takes its place.
  const found = photos.findIndex(({ id }) => id === currentId);
  const [lastIndex, setLastIndex] = useState(0);
  if (found >= 0 && found !== lastIndex) setLastIndex(found);
  const index = found >= 0 || isLoading ? found : Math.min(lastIndex, photos.length - 1);
  const photo = photos[index];

  const dismiss = useDismiss();
  const isGone = found < 0 && !isLoading;
  const moveOn = useEffectEvent(() => (photo ? view(photo.id) : dismiss()));
  useEffect(() => {
    if (isGone) moveOn();
  }, [isGone]);

  useTransitionSource({ collection, photoId: photo?.id } satisfies Destination);
  if (!photo) return null;

  function goTo(next: number): void {
    if (photos[next]) view(photos[next].id);
  }

  return (
    <PhotoActions collection={collection}>
      <NavigationTitle
        displayMode="inline"
        subtitle={
          <span className="viewer-position" dir="auto">
            {(index + 1).toLocaleString("en")} of {photos.length.toLocaleString("en")}
          </span>
        }
      >
        {photo.name}
      </NavigationTitle>
      <HiddenTabBar />
      <ToolbarAppearance
        for={["navigationBar", "bottomBar"]}
        visibility={hidesBars ? "hidden" : "automatic"}
      />
      <StorageNotice problem={problem} />

      <PhotoScene photo={photo} isDark={hidesBars}>
        <Pager
          photos={photos}
          index={index}
          showsDescription={showsDescription}
          isLifted={hasInfoSheet}
          onIndexChange={goTo}
          onEscape={() => (showsInfo ? setShowsInfo(false) : dismiss())}
          onTap={() => (hasInfoSheet ? setShowsInfo(false) : setHidesBars(!hidesBars))}
        />
      </PhotoScene>
      {!hidesBars && photos.length > 1 && (
        <SafeAreaBar>
          <Filmstrip photos={photos} index={index} onIndexChange={goTo} />
        </SafeAreaBar>
      )}

      <ViewerToolbar
        photo={photo}
        onPrevious={index > 0 ? () => goTo(index - 1) : undefined}
        onNext={index < photos.length - 1 ? () => goTo(index + 1) : undefined}
        showsInfo={showsInfo}
        onShowsInfoChange={setShowsInfo}
        showsDescription={showsDescription}
        onShowsDescriptionChange={setShowsDescription}
      />
      <Inspector
        backgroundInteraction={{ upThrough: "medium" }}
        open={showsInfo}
        onOpenChange={setShowsInfo}
      >
        <PhotoInfo photo={photo} />
      </Inspector>
    </PhotoActions>
  );
}
