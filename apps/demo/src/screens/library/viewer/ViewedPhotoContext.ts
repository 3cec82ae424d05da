import { createContext } from "react";

interface ViewedPhoto {
  viewedId: string;
  view: (id: string) => void;
}

/** The photo that a stack's viewer has paged to. The grid keeps its cell mounted, to zoom back into. */
export const ViewedPhotoContext = createContext<ViewedPhoto>({
  viewedId: "",
  view: () => undefined,
});
