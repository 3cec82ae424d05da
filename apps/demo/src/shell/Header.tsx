import type { ReactElement } from "react";
import { SystemImage } from "react-swiftui-toolbar";
import { CATALOG, type CatalogEntry } from "../catalog.js";
import { formatRoute, type Settings } from "./route.js";
import "./Header.css";

interface HeaderProps {
  entry: CatalogEntry;
  settings: Settings;
}

export function Header({ entry, settings }: HeaderProps): ReactElement {
  const index = CATALOG.indexOf(entry);
  const previous = CATALOG.at(index - 1)!;
  const next = CATALOG[(index + 1) % CATALOG.length]!;
  const hrefOf = (address: string): string => formatRoute({ address, settings });

  return (
    <header className="header">
      <img src="./icon.svg" alt="" width={36} height={36} />
      <p className="header-text">
        <strong>react-swiftui-toolbar</strong> Say what an item means, and it lands in the right
        bar.
      </p>
      <nav aria-label="Screens">
        <p className="header-text">
          <strong>{entry.title}</strong> {entry.summary}
        </p>
        <a href={hrefOf(previous.address)} aria-label="Previous screen" title={previous.title}>
          <SystemImage name="chevron.left" />
        </a>
        <a href={hrefOf(next.address)} aria-label="Next screen" title={next.title}>
          <SystemImage name="chevron.right" />
        </a>
        <a href={hrefOf("")} className="header-gallery">
          <SystemImage name="square.grid.2x2" /> Gallery
        </a>
      </nav>
    </header>
  );
}
