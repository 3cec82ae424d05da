import { memo, type ReactElement } from "react";
import { SystemImage } from "react-swiftui-toolbar";
import { Avatar, EmptyState, List, Row } from "../../ui/index.js";
import { BOROUGH_COLORS, type Station } from "./network.js";

const StationRow = memo(function StationRow({ name, borough, line }: Station): ReactElement {
  const badge = (
    <Avatar name={name} color={BOROUGH_COLORS[borough]}>
      {line}
    </Avatar>
  );
  return (
    <Row leading={badge} subtitle={`${borough} · Line ${line}`}>
      {name}
    </Row>
  );
});

export function StationList({ stations }: { stations: Station[] }): ReactElement {
  if (stations.length === 0) {
    return (
      <EmptyState icon={<SystemImage name="magnifyingglass" />} title="No Stations">
        Check the spelling, or choose more boroughs.
      </EmptyState>
    );
  }
  return (
    <List aria-label="Stations">
      {stations.map((station) => (
        <StationRow key={station.name} {...station} />
      ))}
    </List>
  );
}
