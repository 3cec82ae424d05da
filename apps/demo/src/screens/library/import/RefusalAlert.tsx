import { type ReactElement, useState } from "react";
import { Alert } from "react-swiftui-toolbar";
import { countPhotos } from "../collections.js";
import type { Report } from "./useImport.js";
import "./import.css";

/** Names each file of a batch that could not be added, and why. */
export function RefusalAlert({ report }: { report?: Report }): ReactElement {
  const [dismissed, setDismissed] = useState<Report>();
  const { added = 0, refusals = [] } = report ?? {};
  return (
    <Alert
      title={`Could not add ${refusals.length} ${refusals.length === 1 ? "file" : "files"}`}
      message={[
        ...refusals,
        ...(added > 0 ? [`Added: ${countPhotos(added).toLowerCase()}.`] : []),
      ].map((line, index) => (
        <span key={index} className="import-refusal">
          {line}{" "}
        </span>
      ))}
      open={refusals.length > 0 && report !== dismissed}
      onOpenChange={() => setDismissed(report)}
    />
  );
}
