import type { ReactElement } from "react";
import { Alert } from "react-swiftui-toolbar";
import { countPhotos } from "../collections.js";
import type { Report } from "./useImport.js";
import "./import.css";

interface RefusalAlertProps {
  report?: Report;
  isSeen: boolean;
  onDismiss: () => void;
}

/** Names each file of a batch that could not be added, and why. */
export function RefusalAlert({ report, isSeen, onDismiss }: RefusalAlertProps): ReactElement {
  const { addedIds = [], refusals = [] } = report ?? {};
  const outcome = `${countPhotos(addedIds.length).toLowerCase()} ${addedIds.length === 1 ? "was" : "were"} added.`;
  return (
    <Alert
      title={`Could not add ${refusals.length} ${refusals.length === 1 ? "file" : "files"}`}
      message={[...refusals, ...(addedIds.length > 0 ? [outcome] : [])].map((line, index) => (
        <span key={index} className="import-refusal">
          {line}{" "}
        </span>
      ))}
      open={refusals.length > 0 && !isSeen}
      onOpenChange={onDismiss}
    />
  );
}
