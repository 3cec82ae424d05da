import type { ReactElement } from "react";
import { SystemImage, Tab, TabView } from "react-swiftui-toolbar";
import { changeView } from "../../storage/library.js";
import { usePlace } from "../../storage/place.js";
import { Albums } from "./albums/Albums.js";
import { AllPhotos } from "./AllPhotos.js";
import { DropZone } from "./import/DropZone.js";
import { ImportProgress } from "./import/ImportProgress.js";
import { RefusalAlert } from "./import/RefusalAlert.js";
import { useImport } from "./import/useImport.js";
import { LibraryProvider } from "./LibraryProvider.js";
import { PhotoSearch } from "./PhotoSearch.js";
import { PhotoStack } from "./PhotoStack.js";

export default function Library(): ReactElement {
  const [tab, setTab] = usePlace("tab", "library");
  const { add, stop, progress, addedId, report, isReportSeen, markReportSeen } = useImport();

  function addInSight(files: File[]): void {
    if (files.length === 0) return;
    setTab("library");
    changeView({ filter: "all" });
    add(files);
  }

  return (
    <LibraryProvider>
      <DropZone onDrop={addInSight}>
        <TabView
          variant="sidebarAdaptable"
          value={tab}
          onValueChange={setTab}
          accessory={progress && <ImportProgress {...progress} onStop={stop} />}
        >
          <Tab value="library" label="Library" icon={<SystemImage name="photo.on.rectangle" />}>
            <PhotoStack id="library">
              <AllPhotos addedId={addedId} onAdd={addInSight} />
            </PhotoStack>
          </Tab>
          <Tab value="albums" label="Albums" icon={<SystemImage name="rectangle.stack" />}>
            <PhotoStack id="albums">
              <Albums />
            </PhotoStack>
          </Tab>
          <Tab value="search" tabRole="search">
            <PhotoStack id="search">
              <PhotoSearch />
            </PhotoStack>
          </Tab>
        </TabView>
      </DropZone>
      <RefusalAlert report={report} isSeen={isReportSeen} onDismiss={markReportSeen} />
    </LibraryProvider>
  );
}
