import { type DragEvent, type ReactElement, type ReactNode, useState } from "react";
import { SystemImage } from "react-swiftui-toolbar";
import "./import.css";

interface DropZoneProps {
  onDrop: (files: File[]) => void;
  children: ReactNode;
}

const hasFiles = (event: DragEvent): boolean => event.dataTransfer.types.includes("Files");

export function DropZone({ onDrop, children }: DropZoneProps): ReactElement {
  const [isOver, setOver] = useState(false);

  function hover(event: DragEvent): void {
    if (!hasFiles(event)) return;
    event.preventDefault();
    setOver(true);
  }

  function drop(event: DragEvent): void {
    if (!hasFiles(event)) return;
    event.preventDefault();
    setOver(false);
    onDrop([...event.dataTransfer.files]);
  }

  return (
    <div className="drop-zone" onDragOver={hover} onDrop={drop}>
      {children}
      {isOver && (
        <div className="drop-hint" onDragLeave={() => setOver(false)}>
          <p>
            <SystemImage name="photo.badge.plus" /> Drop to add to your library
          </p>
        </div>
      )}
    </div>
  );
}
