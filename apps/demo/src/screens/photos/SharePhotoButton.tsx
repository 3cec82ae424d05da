import { type ReactElement, useEffect, useRef, useState } from "react";
import { Alert, ShareLink } from "react-swiftui-toolbar";
import { exportJpeg } from "../../pictures/exportJpeg.js";
import type { Photo } from "./album.js";

/** A browser shares only during a tap, so the JPEG is made as soon as the photo changes. */
function usePreparedJpeg({ url, name, filter }: Photo): () => File | Promise<File> {
  const prepared = useRef<File | Promise<File>>(undefined);
  useEffect(() => {
    const pending = exportJpeg(url, name, filter);
    const settle = (file?: File): void => {
      if (prepared.current === pending) prepared.current = file;
    };
    prepared.current = pending;
    // After a failure the tap tries again, and reports it.
    pending.then(settle, () => settle());
  }, [url, name, filter]);
  return () => prepared.current ?? exportJpeg(url, name, filter);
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
