import { type ReactElement, use, useState } from "react";
import type { SourceFile } from "../../catalog.js";
import { LoadBoundary } from "../LoadBoundary.js";
import { Code } from "./Code.js";

const texts = new WeakMap<SourceFile, Promise<string>>();

/** The toolbar is what people come to read, so the panel starts there when it is far down. */
function scrollToToolbar(code: HTMLElement | null): void {
  const panel = code?.parentElement;
  const lines = [...(code?.querySelectorAll<HTMLElement>("pre > div") ?? [])];
  const line = lines.find(({ textContent }) => /<Toolbar[ >]/.test(textContent));
  if (panel && line && line.offsetTop > panel.clientHeight * 0.7) {
    panel.scrollTop = line.offsetTop - line.offsetHeight;
  }
}

function FileText({ file }: { file: SourceFile }): ReactElement {
  if (!texts.has(file)) texts.set(file, file.load());
  return (
    <div ref={scrollToToolbar}>
      <Code text={use(texts.get(file)!)} />
    </div>
  );
}

/** The files that the screen in the frame is built from. */
export function SourceViewer({ files }: { files: SourceFile[] }): ReactElement {
  const [index, setIndex] = useState(0);
  const file = files[index]!;
  return (
    <section className="panel">
      <div className="panel-head">
        <h2>Source</h2>
        {files.length === 1 ? (
          file.name
        ) : (
          <select
            aria-label="File"
            value={index}
            onChange={({ target }) => setIndex(target.selectedIndex)}
          >
            {files.map(({ name }, value) => (
              <option key={name} value={value}>
                {name}
              </option>
            ))}
          </select>
        )}
      </div>
      <div key={file.name} className="panel-body" role="group" aria-label={file.name} tabIndex={0}>
        <LoadBoundary what="source">
          <FileText file={file} />
        </LoadBoundary>
      </div>
    </section>
  );
}
