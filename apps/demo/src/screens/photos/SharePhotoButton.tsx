import { type ReactElement, useEffect, useRef, useState } from "react";
import { Alert, ShareLink } from "react-swiftui-toolbar";
import { exportPhoto } from "./exportPhoto.js";
import type { Photo } from "./usePhotos.js";

/** Long enough for a transition to end, and to skip the photos that are paged past. */
const PREPARE_DELAY_MS = 600;

/** A browser shares only during a tap, so the JPEG is made ahead of it. */
function usePreparedJpeg({ id, name, filter, sample }: Photo): () => File | Promise<File> {
  const prepared = useRef<File | Promise<File>>(undefined);
  useEffect(() => {
    const timer = setTimeout(() => {
      const pending = exportPhoto({ id, name, filter, sample });
      const settle = (file?: File): void => {
        if (prepared.current === pending) prepared.current = file;
      };
      prepared.current = pending;
      // After a failure the tap tries again, and reports it.
      pending.then(settle, () => settle());
    }, PREPARE_DELAY_MS);
    return () => {
      clearTimeout(timer);
      prepared.current = undefined;
    };
  }, [id, name, filter, sample]);
  return () => prepared.current ?? exportPhoto({ id, name, filter, sample });
}

export function SharePhotoButton({ photo }: { photo: Photo }): ReactElement {
  const getJpeg = usePreparedJpeg(photo);
  const [hasFailed, setFailed] = useState(false);
  return (
    <>
      <ShareLink item={getJpeg} onError={() => setFailed(true)} />
      <Alert
        title="Could not share the photo"
        message="Please try again."
        open={hasFailed}
        onOpenChange={setFailed}
      />
    </>
  );
}
