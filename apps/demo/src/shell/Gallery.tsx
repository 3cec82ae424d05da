import { type ReactElement, useState } from "react";
import { NavigationStack, NavigationTitle, Searchable, SystemImage } from "react-swiftui-toolbar";
import { CATALOG, SECTIONS } from "../catalog.js";
import { matches } from "../text/matches.js";
import { Avatar, EmptyState, LinkRow, List, Paragraph } from "../ui/index.js";
import { formatRoute, type Settings } from "./route.js";
import "./Gallery.css";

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
        <Paragraph secondary>
          {unknownAddress && <strong>No screen has the address #/{unknownAddress}. </strong>}
          SwiftUI’s toolbars for React. Say what an item means, and it lands in the right bar on a
          phone, a tablet or a desktop.
        </Paragraph>

        {sections.map((name) => (
          <List key={name} variant="grouped" header={name}>
            {found
              .filter(({ section }) => section === name)
              .map(({ address, icon, title, summary }) => (
                <LinkRow
                  key={address}
                  href={formatRoute({ address, settings })}
                  subtitle={summary}
                  leading={
                    <Avatar name={title}>
                      <SystemImage name={icon} />
                    </Avatar>
                  }
                >
                  {title} <code>#/{address}</code>
                </LinkRow>
              ))}
          </List>
        ))}
        {found.length === 0 && (
          <EmptyState icon={<SystemImage name="magnifyingglass" />} title="No Results">
            No screen matches “{query.trim()}”.
          </EmptyState>
        )}
      </NavigationStack>
    </main>
  );
}
