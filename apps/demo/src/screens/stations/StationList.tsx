import { memo, type ReactElement } from "react";
import { ContentUnavailableView, List, ListRow, SystemImage } from "react-swiftui-toolbar";
import { Avatar } from "../../ui/index.js";
import { BOROUGH_COLORS, type Station } from "./network.js";

const StationRow = memo(function StationRow({ name, borough, line }: Station): ReactElement {
  const badge = (
    <Avatar name={name} color={BOROUGH_COLORS[borough]}>
      {line}
    </Avatar>
  );
  return (
    <ListRow icon={badge} subtitle={`${borough} · Line ${line}`}>
      {name}
    </ListRow>
  );
});

export function StationList({ stations }: { stations: Station[] }): ReactElement {
  if (stations.length === 0) {
    return (
      <ContentUnavailableView
        icon={<SystemImage name="magnifyingglass" />}
        title="No Stations"
        description="Check the spelling, or choose more boroughs."
      />
    );
  }
  return (
    <List variant="plain" aria-label="Stations">
      {stations.map((station) => (
        <StationRow key={station.name} {...station} />
      ))}
    </List>
  );
}
