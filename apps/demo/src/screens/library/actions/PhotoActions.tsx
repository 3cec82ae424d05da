import { createContext, type ReactElement, type ReactNode, use, useEffect, useState } from "react";
import { useScrollContainer } from "react-swiftui-toolbar";
import { createAlbum } from "../../../storage/library.js";
import { PromptSheet } from "../../../ui/PromptSheet.js";
import type { Photo } from "../../photos/usePhotos.js";
import { type Collection, idsOf } from "../collections.js";
import { GRID_TAB_STOP } from "../grid/tabStop.js";
import { DeleteDialog } from "./DeleteDialog.js";

type Question = "delete" | "albumName";

interface Actions {
  collection: Collection;
  ask: (question: Question, photos: Photo[]) => void;
  /** Says that an action has been carried out. */
  finish: () => void;
}

const ActionsContext = createContext<Actions | undefined>(undefined);

interface PhotoActionsProps {
  collection: Collection;
  onDone?: () => void;
  children: ReactNode;
}

/** Hosts the dialogs of a screen's photo actions, which outlast the cell or the bar that asked. */
export function PhotoActions({ collection, onDone, children }: PhotoActionsProps): ReactElement {
  const [question, setQuestion] = useState<Question>();
  const [photos, setPhotos] = useState<Photo[]>([]);
  const close = (): void => setQuestion(undefined);

  // The control that had the focus may have gone with its photo. The grid's Tab stop is in its place.
  const scroller = useScrollContainer();
  const [finishedCount, setFinishedCount] = useState(0);
  useEffect(() => {
    if (finishedCount > 0)
      scroller?.querySelector<HTMLElement>(GRID_TAB_STOP)?.focus({ preventScroll: true });
  }, [scroller, finishedCount]);

  function finish(): void {
    setFinishedCount(finishedCount + 1);
    onDone?.();
  }

  function ask(next: Question, subjects: Photo[]): void {
    setQuestion(next);
    setPhotos(subjects);
  }

  return (
    <ActionsContext value={{ collection, ask, finish }}>
      {children}
      <DeleteDialog
        photos={photos}
        isForGood={collection.kind === "deleted"}
        open={question === "delete"}
        onOpenChange={close}
        onDelete={finish}
      />
      <PromptSheet
        title="New Album"
        label="Album name"
        open={question === "albumName"}
        onOpenChange={close}
        onSubmit={(name) => {
          createAlbum(name, idsOf(photos));
          finish();
        }}
      />
    </ActionsContext>
  );
}

export function usePhotoActions(): Actions {
  return use(ActionsContext)!;
}
