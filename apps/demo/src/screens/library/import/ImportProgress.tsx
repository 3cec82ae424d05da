import type { ReactElement } from "react";
import { Button, ProgressView } from "react-swiftui-toolbar";
import type { Progress } from "./useImport.js";
import "./import.css";

export function ImportProgress({
  done,
  total,
  onStop,
}: Progress & { onStop: () => void }): ReactElement {
  return (
    <div className="import-progress">
      <ProgressView label="Adding photos" value={total > 1 ? done / total : undefined} />
      <span dir="auto">
        Adding {done + 1} of {total}…
      </span>
      <Button onClick={onStop}>Stop</Button>
    </div>
  );
}
