import { Highlight, type PrismTheme } from "prism-react-renderer";
import { memo, type ReactElement } from "react";
import "./Code.css";

/** The colours are in Code.css, where they follow the scheme. */
const NO_THEME: PrismTheme = { plain: {}, styles: [] };

function Highlighted({ text }: { text: string }): ReactElement {
  return (
    <Highlight code={text} language="tsx" theme={NO_THEME}>
      {({ tokens }) => (
        <pre className="code">
          {tokens.map((line, row) => (
            <div key={row}>
              {line.map(({ types, content }, column) => (
                <span key={column} data-token={types.at(-1)}>
                  {content}
                </span>
              ))}
            </div>
          ))}
        </pre>
      )}
    </Highlight>
  );
}

/** Highlighted TSX, with the imports folded away so that the screen's own code comes first. */
export const Code = memo(function Code({ text }: { text: string }): ReactElement {
  const imports = /^(import [^;]+;\s*)*/.exec(text)![0];
  return (
    <>
      {imports && (
        <details className="code-imports">
          <summary>Imports</summary>
          <Highlighted text={imports.trim()} />
        </details>
      )}
      <Highlighted text={text.slice(imports.length).trim()} />
    </>
  );
});
