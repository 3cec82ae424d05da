import { type ReactElement, useEffect, useRef, useState } from "react";
import { SystemImage } from "react-swiftui-toolbar";
import "./SymbolGrid.css";

const PAGE_SIZE = 120;

/** Thousands of symbols, rendered a page at a time as the last ones scroll into view. */
export function SymbolGrid({ names }: { names: string[] }): ReactElement {
  const [count, setCount] = useState(PAGE_SIZE);
  const ref = useRef<HTMLUListElement>(null);

  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) setCount(count + PAGE_SIZE);
    });
    const lastCells = [...(ref.current?.children ?? [])].slice(count - PAGE_SIZE / 3);
    for (const cell of lastCells) observer.observe(cell);
    return () => observer.disconnect();
  }, [count]);

  return (
    <ul ref={ref} className="symbol-grid" role="list" aria-label="Symbols">
      {names.slice(0, count).map((name, index) => (
        <li key={name} aria-posinset={index + 1} aria-setsize={names.length}>
          <SystemImage name={name} />
          <span dir="ltr">
            {name.split(/(?=\.)/).flatMap((word, key) => [word, <wbr key={key} />])}
          </span>
        </li>
      ))}
    </ul>
  );
}
