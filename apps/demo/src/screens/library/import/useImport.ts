import { useRef, useState } from "react";
import { addPhoto } from "../../../storage/addedPhotos.js";

export interface Progress {
  done: number;
  total: number;
}

/** How a batch of files has ended. */
export interface Report {
  addedIds: string[];
  /** One message for each file that was refused, with its name and the cause. */
  refusals: string[];
}

interface Importer {
  /** Files that arrive during a batch join it. */
  add: (files: File[]) => void;
  /** Drops the files that have not been started. */
  stop: () => void;
  progress?: Progress;
  report?: Report;
}

/** Adds files one at a time, so that a large batch holds only one picture in memory. */
export function useImport(): Importer {
  const queue = useRef<File[]>([]);
  const [progress, setProgress] = useState<Progress>();
  const [report, setReport] = useState<Report>();

  async function addQueued(): Promise<void> {
    const addedIds: string[] = [];
    const refusals: string[] = [];
    for (let done = 0, file; (file = queue.current[0]); done++) {
      setProgress({ done, total: done + queue.current.length });
      await addPhoto(file).then(
        (id) => addedIds.push(id),
        (error: Error) => refusals.push(error.message),
      );
      queue.current.shift();
    }
    setProgress(undefined);
    setReport({ addedIds, refusals });
  }

  function add(files: File[]): void {
    const isIdle = queue.current.length === 0;
    queue.current.push(...files);
    if (isIdle) void addQueued();
  }

  return { add, stop: () => void queue.current.splice(1), progress, report };
}
