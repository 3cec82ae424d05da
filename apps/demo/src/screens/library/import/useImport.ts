import { useState, useSyncExternalStore } from "react";
import { addPhoto } from "../../../storage/addedPhotos.js";
import { createMemoryStore } from "../../../storage/createMemoryStore.js";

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

interface ImportState {
  progress?: Progress;
  report?: Report;
  isReportSeen: boolean;
}

interface Importer extends ImportState {
  /** Files that arrive during a batch join it. */
  add: (files: File[]) => void;
  /** Drops the files that have not been started. */
  stop: () => void;
  markReportSeen: () => void;
  /** The last photo of a batch that has ended during this stay in the library. */
  addedId?: string;
}

// Outside React, since a batch goes on when the user leaves the library.
const queue: File[] = [];
const { getSnapshot, subscribe, publish } = createMemoryStore<ImportState>({ isReportSeen: false });

async function addQueued(): Promise<void> {
  const addedIds: string[] = [];
  const refusals: string[] = [];
  for (let done = 0, file; (file = queue[0]); done++) {
    publish({ progress: { done, total: done + queue.length } });
    await addPhoto(file).then(
      (id) => addedIds.push(id),
      (error: Error) => refusals.push(error.message),
    );
    queue.shift();
  }
  publish({ progress: undefined, report: { addedIds, refusals }, isReportSeen: false });
}

function add(files: File[]): void {
  const isIdle = queue.length === 0;
  queue.push(...files);
  if (isIdle) void addQueued();
}

const stop = (): void => void queue.splice(1);
const markReportSeen = (): void => publish({ isReportSeen: true });

/** Adds files one at a time, so that a large batch holds only one picture in memory. */
export function useImport(): Importer {
  const current = useSyncExternalStore(subscribe, getSnapshot);
  const [earlierReport] = useState(current.report);
  const addedId = current.report === earlierReport ? undefined : current.report?.addedIds.at(-1);
  return { ...current, add, stop, markReportSeen, addedId };
}
