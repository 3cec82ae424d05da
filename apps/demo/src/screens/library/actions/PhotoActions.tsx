import { createContext, type ReactElement, type ReactNode, use, useState } from "react";
import { createAlbum } from "../../../storage/library.js";
import { PromptSheet } from "../../../ui/PromptSheet.js";
import type { Photo } from "../../photos/usePhotos.js";
import { type Collection, idsOf } from "../collections.js";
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
  const finish = (): void => onDone?.();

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
