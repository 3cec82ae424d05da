import { type ReactElement, useState } from "react";
import {
  Button,
  Label,
  NavigationStack,
  ShareLink,
  SystemImage,
  Toolbar,
  ToolbarItem,
  ToolbarSpacer,
} from "react-swiftui-toolbar";
import { PEOPLE } from "../../data/people.js";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { PeopleList } from "./PeopleList.js";

export default function KitchenSink(): ReactElement {
  const [people, setPeople] = useState(PEOPLE);
  const [selected, setSelected] = useState(PEOPLE.slice(1, 4));
  const summary = `${selected.length} of ${people.length} people selected`;
  const hasSelection = selected.length > 0;

  function archive(): void {
    setPeople(people.filter((name) => !selected.includes(name)));
    setSelected([]);
  }

  return (
    <NavigationStack>
      <GalleryLink />
      <PeopleList people={people} selected={selected} onSelectedChange={setSelected} />

      <Toolbar>
        <ToolbarItem placement="title">
          <Label icon={<SystemImage name="tray" />} labelStyle="titleAndIcon">
            Inbox
          </Label>
        </ToolbarItem>
        <ToolbarItem placement="subtitle">
          <bdi>{summary}</bdi>
        </ToolbarItem>

        <ToolbarItem placement="topBarLeading">
          <Button
            icon={<SystemImage name="arrow.uturn.backward" />}
            disabled={people.length === PEOPLE.length}
            onClick={() => setPeople(PEOPLE)}
          >
            Restore Archived
          </Button>
        </ToolbarItem>
        <ToolbarItem placement="topBarTrailing">
          <Button
            icon={<SystemImage name="checkmark.circle" />}
            disabled={selected.length === people.length}
            onClick={() => setSelected(people)}
          >
            Select All
          </Button>
        </ToolbarItem>

        <ToolbarItem placement="bottomBar">
          <ShareLink item={selected.join("\n")} disabled={!hasSelection} />
        </ToolbarItem>
        <ToolbarSpacer placement="bottomBar" />
        <ToolbarItem placement="status">
          <Button
            help="Clear the selection"
            disabled={!hasSelection}
            onClick={() => setSelected([])}
          >
            <bdi>{summary}</bdi>
          </Button>
        </ToolbarItem>
        <ToolbarItem placement="bottomBar">
          <Button
            icon={<SystemImage name="archivebox" />}
            disabled={!hasSelection}
            onClick={archive}
          >
            Archive
          </Button>
        </ToolbarItem>
      </Toolbar>
    </NavigationStack>
  );
}
