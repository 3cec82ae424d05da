import type { ReactElement } from "react";
import {
  ListRow,
  type ListRowProps,
  NavigationLink,
  SystemImage,
  type SystemImageName,
} from "react-swiftui-toolbar";
import { Thumbnail } from "../../photos/Thumbnail.js";
import { type Collection, countPhotos, type Destination, usePhotosIn } from "../collections.js";
import "./AlbumRow.css";

interface AlbumRowProps extends ListRowProps {
  collection: Collection;
  /** Takes the place of a cover. */
  symbol: SystemImageName;
}

export function AlbumRow({ collection, symbol, ...row }: AlbumRowProps): ReactElement {
  const photos = usePhotosIn(collection);
  const cover = collection.kind !== "deleted" && photos[0];
  return (
    <NavigationLink value={{ collection } satisfies Destination} asChild>
      <ListRow
        {...row}
        subtitle={countPhotos(photos.length)}
        icon={
          <span className="album-cover">
            {cover ? <Thumbnail photo={cover} /> : <SystemImage name={symbol} />}
          </span>
        }
      />
    </NavigationLink>
  );
}
