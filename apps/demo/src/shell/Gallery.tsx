import { type ReactElement, useState } from "react";
import {
  ContentUnavailableView,
  List,
  ListRow,
  NavigationStack,
  NavigationTitle,
  Searchable,
  Section,
  SystemImage,
} from "react-swiftui-toolbar";
import { CATALOG, SECTIONS } from "../catalog.js";
import { matches } from "../text/matches.js";
import { formatRoute, type Settings } from "./route.js";
import "./Gallery.css";

const COLORS: Record<(typeof SECTIONS)[number], string> = {
  Apps: "#2f6bdc",
  Placement: "#c2570c",
  Controls: "#1f8548",
  Sheets: "#9a43c7",
  Appearance: "#cf3560",
};

interface GalleryProps {
  /** Passed on to each screen. */
  settings: Settings;
  /** The address that was asked for, when no screen has it. */
  unknownAddress: string;
}

export function Gallery({ settings, unknownAddress }: GalleryProps): ReactElement {
  const [query, setQuery] = useState("");
  const found = CATALOG.filter(({ title, summary, address }) =>
    matches(`${title} ${summary} #/${address}`, query),
  );
  const sections = SECTIONS.filter((name) => found.some(({ section }) => section === name));

  return (
    <main className="gallery">
      <NavigationStack colorScheme={settings.scheme}>
        <NavigationTitle subtitle="react-swiftui-toolbar">Gallery</NavigationTitle>
        <Searchable value={query} onValueChange={setQuery} prompt="Search screens" />
        <p className="gallery-intro">
          {unknownAddress && <strong>No screen has the address #/{unknownAddress}. </strong>}
          SwiftUI’s toolbars for React. Say what an item means, and it lands in the right bar on a
          phone, a tablet or a desktop.
        </p>

        {found.length > 0 ? (
          <List>
            {sections.map((name) => (
              <Section key={name} title={name}>
                {found
                  .filter(({ section }) => section === name)
                  .map(({ address, icon, title, summary }) => (
                    <ListRow
                      key={address}
                      href={formatRoute({ address, settings })}
                      subtitle={summary}
                      icon={
                        <span className="gallery-icon" style={{ background: COLORS[name] }}>
                          <SystemImage name={icon} />
                        </span>
                      }
                    >
                      {title} <code>#/{address}</code>
                    </ListRow>
                  ))}
              </Section>
            ))}
          </List>
        ) : (
          <ContentUnavailableView
            icon={<SystemImage name="magnifyingglass" />}
            title="No Results"
            description={`No screen matches “${query.trim()}”.`}
          />
        )}
      </NavigationStack>
    </main>
  );
}
