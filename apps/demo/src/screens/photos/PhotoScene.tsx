import { type ReactElement, type ReactNode, useState } from "react";
import { IgnoresSafeArea, ToolbarAppearance } from "react-swiftui-toolbar";
import { Thumbnail } from "./Thumbnail.js";
import type { Photo } from "./usePhotos.js";
import "./PhotoScene.css";

interface PhotoSceneProps {
  photo: Photo;
  /** Fades the backdrop to black. */
  isDark?: boolean;
  children: ReactNode;
}

/** Fills its screen with a blurred copy of a photo, for the glass of the bars to show. */
export function PhotoScene({ photo, isDark, children }: PhotoSceneProps): ReactElement {
  // The previous photo stays beneath the one that fades in.
  const [{ previous, current }, setShown] = useState<{ previous?: Photo; current: Photo }>({
    current: photo,
  });
  if (current.id !== photo.id) setShown({ previous: current, current: photo });

  return (
    <IgnoresSafeArea className="photo-scene">
      <ToolbarAppearance for={["navigationBar", "bottomBar"]} backgroundVisibility="hidden" />
      <div className="photo-backdrop" data-dark={isDark || undefined}>
        {[previous, photo].map(
          (layer) =>
            layer && (
              <div key={layer.id}>
                <Thumbnail photo={layer} />
              </div>
            ),
        )}
      </div>
      {children}
    </IgnoresSafeArea>
  );
}
