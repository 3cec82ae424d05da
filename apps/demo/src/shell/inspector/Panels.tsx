import type { ReactElement } from "react";
import type { CatalogEntry } from "../../catalog.js";
import { PlacementTable } from "./PlacementTable.js";
import { SourceViewer } from "./SourceViewer.js";
import "./Panels.css";

export default function Panels({ entry }: { entry: CatalogEntry }): ReactElement {
  return (
    <aside aria-label="Inspector" className="inspector">
      <div className="inspector-panels">
        <PlacementTable />
        <SourceViewer key={entry.address} files={entry.sources} />
      </div>
    </aside>
  );
}
