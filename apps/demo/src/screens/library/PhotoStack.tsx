import { type ReactElement, type ReactNode, useMemo } from "react";
import { NavigationStack } from "react-swiftui-toolbar";
import { usePlace } from "../../storage/place.js";
import { AlbumScreen } from "./albums/AlbumScreen.js";
import type { Destination } from "./collections.js";
import { ViewedPhotoContext } from "./viewer/ViewedPhotoContext.js";
import { Viewer } from "./viewer/Viewer.js";

/** One tab's screens, which the browser's Back pops and a reload restores. */
export function PhotoStack({ id, children }: { id: string; children: ReactNode }): ReactElement {
  const [viewedId, view] = usePlace(`viewed.${id}`, "");
  const viewed = useMemo(() => ({ viewedId, view }), [viewedId, view]);

  return (
    <ViewedPhotoContext value={viewed}>
      <NavigationStack<Destination>
        id={`${id}-stack`}
        history
        destination={({ collection, photoId }) =>
          photoId ? (
            <Viewer collection={collection} openedId={photoId} />
          ) : (
            <AlbumScreen collection={collection} />
          )
        }
      >
        {children}
      </NavigationStack>
    </ViewedPhotoContext>
  );
}
